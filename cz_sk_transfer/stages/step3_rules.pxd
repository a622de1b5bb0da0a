cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.rules.patterns cimport find
from cz_sk_transfer.rules.sieve cimport Sieve
from cz_sk_transfer.words cimport Sentence, Word


@cython.final
cdef class _Sifted:
    cdef object rule
    cdef list needs
    cdef Py_ssize_t anchor
    cdef WordSet remainder

    @cython.locals(need=Py_ssize_t)
    cdef bint has_needs_met(self, bytearray present) except -1

    cdef bint may_start_at(self, Word word) except -1


@cython.final
cdef class Rules:
    cdef list _rules
    cdef Sieve _sieve

    @cython.locals(sentence=Sentence, word=Word, sifted=_Sifted, words=list, present=bytearray)
    cpdef apply(self, list paragraph, object generation)

    @cython.locals(pattern=list, inserts=bint, word=Word, match=list, item=list, each=Word)
    cdef _apply(self, _Sifted sifted, list words, Sentence sentence, bytearray present, object generation)


@cython.locals(found=list, word=Word)
cdef list _starts(_Sifted sifted, Sentence sentence)
