/* Marks the functions that gain from wide vector instructions, which not every x86-64 processor has.

   With glibc, GCC compiles such a function once for each instruction set, and the right copy is bound when the kernel
   loads. Windows cannot bind functions in that way. There the whole kernel is compiled a second time with LAMINA_AVX2
   defined, and loading.py picks the file. Any other toolchain gets the plain function. */
#ifndef LAMINA_VECTORISED_H
#define LAMINA_VECTORISED_H

#include <stdint.h>
#include <string.h>

#if defined(LAMINA_AVX2)
#define LAMINA_VECTORISED __attribute__((target("avx2,fma")))
#define LAMINA_WIDE LAMINA_VECTORISED
#define LAMINA_INLINE inline __attribute__((always_inline))

#elif defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define LAMINA_VECTORISED __attribute__((target_clones("arch=x86-64-v3", "default")))
/* Loops of pure arithmetic gain from AVX-512 too. */
#define LAMINA_WIDE __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#define LAMINA_INLINE inline __attribute__((always_inline))

#else
#define LAMINA_VECTORISED
#define LAMINA_WIDE
#define LAMINA_INLINE inline
#endif

/* The logarithm without libm's branches: x = 2^e m with m near 1, and log m = 2 atanh((m - 1) / (m + 1)).
   It is finite at 0. */
static LAMINA_INLINE double lamina_log(double x) {
    const uint64_t root_half = 0x3fe6a09e667f3bcdULL, one = 0x3ff0000000000000ULL;
    uint64_t bits, exponent_bits;
    double m, e, s, t, u;
    memcpy(&bits, &x, 8);
    bits += one - root_half;
    exponent_bits = (bits >> 52) | 0x4330000000000000ULL;
    bits = (bits & 0x000fffffffffffffULL) + root_half;
    memcpy(&m, &bits, 8);
    memcpy(&e, &exponent_bits, 8);
    s = (m - 1) / (m + 1);
    t = s * s;
    u = t * t;
    return (e - (4503599627370496.0 + 1023)) * 0.6931471805599453 + s * (
        2. + u * (2. / 5 + u * (2. / 9 + u * (2. / 13 + u * (2. / 17))))
        + t * (2. / 3 + u * (2. / 7 + u * (2. / 11 + u * (2. / 15 + u * (2. / 19))))));
}

#endif
