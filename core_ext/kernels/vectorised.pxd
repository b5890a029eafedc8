# A function that returns `vectorised_void` is compiled twice, and the processor's own instructions pick
# the copy when the kernel loads. Where the toolchain cannot do that, it is a plain `void`.
cdef extern from *:
    """
    #if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
    #define LAMINA_VECTORISED __attribute__((target_clones("arch=x86-64-v3", "default")))
    #else
    #define LAMINA_VECTORISED
    #endif
    """
    ctypedef void vectorised_void "LAMINA_VECTORISED void"
