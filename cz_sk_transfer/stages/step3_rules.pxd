cimport cython

from cz_sk_transfer.rules.membership cimport Sifted, WordSet
from cz_sk_transfer.rules.patterns cimport find
from cz_sk_transfer.rules.sieve cimport Sieve
from cz_sk_transfer.words cimport Sentence, Word
from morph.circuit cimport get_bit


@cython.final
cdef class _SiftedRule:
    cdef str name
    cdef list actions, pattern, needs
    cdef bint inserts
    cdef WordSet anchor
    cdef Sifted around_anchor

    @cython.locals(need=Py_ssize_t)
    cdef bint has_needs_met(self, bytearray present) except -1

    @cython.locals(found=list, word=Word, bit=Py_ssize_t)
    cdef list starts(self, Sentence sentence)


@cython.final
cdef class Rules:
    cdef list _rules
    cdef Sieve _sieve

    @cython.locals(sentence=Sentence, rule=_SiftedRule, words=list, present=bytearray)
    cpdef apply(self, list paragraph, object generation)

    @cython.locals(present=bytearray, word=Word)
    cdef bytearray _sift(self, Sentence sentence)

    @cython.locals(word=Word, match=list, item=list, each=Word)
    cdef _apply(self, _SiftedRule rule, list words, Sentence sentence, bytearray present, object generation)
