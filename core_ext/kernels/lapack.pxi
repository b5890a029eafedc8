# SciPy's BLAS and LAPACK, found when the kernel loads, so that one binary serves every version of SciPy.
from cpython.pycapsule cimport PyCapsule_GetName, PyCapsule_GetPointer
from scipy.linalg import cython_blas, cython_lapack

ctypedef const char* Option
ctypedef const double* Given
ctypedef void (*Triangle)(Option, int*, double*, int*, int*) noexcept nogil
ctypedef void (*Trsm)(Option, Option, Option, Option, int*, int*, Given, Given, int*, double*, int*) noexcept nogil
ctypedef void (*Syrk)(Option, Option, int*, int*, Given, Given, int*, Given, double*, int*) noexcept nogil
ctypedef void (*Symm)(Option, Option, int*, int*, Given, Given, int*, Given, int*, Given, double*, int*) noexcept nogil
ctypedef void (*Gemm)(
    Option, Option, int*, int*, int*, Given, Given, int*, Given, int*, Given, double*, int*
) noexcept nogil


cdef void* _routine(module, name) except NULL:
    capsule = module.__pyx_capi__[name]
    return PyCapsule_GetPointer(capsule, PyCapsule_GetName(capsule))


cdef Triangle dpotrf = <Triangle>_routine(cython_lapack, "dpotrf")
cdef Triangle dpotri = <Triangle>_routine(cython_lapack, "dpotri")
cdef Trsm dtrsm = <Trsm>_routine(cython_blas, "dtrsm")
cdef Syrk dsyrk = <Syrk>_routine(cython_blas, "dsyrk")
cdef Symm dsymm = <Symm>_routine(cython_blas, "dsymm")
cdef Gemm dgemm = <Gemm>_routine(cython_blas, "dgemm")
cdef double ZERO = 0, ONE = 1, MINUS_ONE = -1
