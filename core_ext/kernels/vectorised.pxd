# A function that returns `vectorised_void` uses AVX2 where the processor has it, and one that returns `wide_void` may
# use AVX-512 too. vectorised.h says how.
cdef extern from "vectorised.h":
    ctypedef void vectorised_void "LAMINA_VECTORISED void"
    ctypedef void wide_void "LAMINA_WIDE void"
    double branchless_log "lamina_log"(double) noexcept nogil
