cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.rules.patterns cimport find
from cz_sk_transfer.words cimport Sentence, Word


@cython.final
cdef class Rules:
    cdef list _rules

    @cython.locals(sentence=Sentence, anchor=WordSet, words=list)
    cpdef apply(self, list paragraph, object generation)


@cython.locals(pattern=list, inserts=bint, has_fired=bint, word=Word, match=list)
cdef _apply(object rule, WordSet anchor, list words, Sentence sentence, object generation)


@cython.locals(found=list, word=Word)
cdef list _members(WordSet words, Sentence sentence)
