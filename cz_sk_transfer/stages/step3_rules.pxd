cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.rules.patterns cimport find
from cz_sk_transfer.rules.sieve cimport Sieve
from cz_sk_transfer.words cimport Sentence, Word


@cython.final
cdef class Rules:
    cdef list _rules
    cdef Sieve _sieve

    @cython.locals(sentence=Sentence, word=Word, number=Py_ssize_t, words=list)
    cpdef apply(self, list paragraph, object generation)

    @cython.locals(anchor=WordSet, pattern=list, inserts=bint, word=Word, match=list, item=list, each=Word)
    cdef _apply(self, object rule, list words, Sentence sentence, object generation)


@cython.locals(found=list, word=Word)
cdef list _candidates(Py_ssize_t rule, Sentence sentence)
