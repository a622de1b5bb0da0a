cimport cython

from morph.parser.beam.phrases cimport Phrase
from morph.parser.beam.words cimport Word

cdef int CLAUSE_KINDS
cdef long long[176] _FACTORS


@cython.final
cdef class Sheet:
    cdef long long[176] atoms
    cdef readonly Py_ssize_t at

    cdef inline void put(self, long long value) noexcept
    cdef void describe(self, Phrase a, Phrase b, Phrase c, Word x, Word y, Word z) noexcept
    cdef inline void put_word(self, Word word) noexcept
    cdef inline void put_phrase(self, Phrase phrase) noexcept

    @cython.locals(distance=int, steps=int, _=int)
    cdef void put_pair(self, Word one, Word other) noexcept
