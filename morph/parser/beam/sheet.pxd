cimport cython

from morph.parser.beam.phrases cimport Phrase
from morph.parser.beam.words cimport Word

cdef int CLAUSE_KINDS, A, B, C, X, Y, Z, PAIRS
cdef unsigned int[158] _FACTORS


@cython.final
cdef class Sheet:
    cdef unsigned int[416] atoms
    cdef Py_ssize_t at
    cdef Phrase a, b, c
    cdef Word x, y, z

    cdef void forget(self) noexcept
    cdef inline void put(self, unsigned int value) noexcept
    cdef void describe(self, Phrase a, Phrase b, Phrase c, Word x, Word y, Word z) noexcept
    cdef inline void put_word(self, Word word) noexcept
    cdef inline void put_phrase(self, Phrase phrase) noexcept

    @cython.locals(distance=int, steps=int, _=int)
    cdef inline void put_pair(self, Word one, Word other) noexcept
