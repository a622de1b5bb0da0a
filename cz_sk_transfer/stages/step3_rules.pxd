cimport cython

from cz_sk_transfer.rules.patterns cimport find
from cz_sk_transfer.words cimport Sentence, Word


@cython.final
cdef class Rules:
    cdef readonly list rules
    cdef object _facts

    @cython.locals(word=Word)
    cdef object _describe(self, Sentence sentence)

    @cython.locals(word=Word, each=Word, words=list)
    cdef object _apply(self, object rule, Sentence sentence, object generation)


cdef tuple _state(Word word)


@cython.locals(found=list, word=Word)
cdef list _having(object fact, Sentence sentence)
