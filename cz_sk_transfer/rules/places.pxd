cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.words cimport Word, first_conjunct

cdef Py_ssize_t MOST_DEPENDENTS


cpdef list words_at(str place, Word word, WordSet until)


@cython.locals(found=list, last=Word)
cdef list _scan(Word word, bint is_forward, Py_ssize_t reach, WordSet until, bint crosses)


cdef list _head(Word word)


@cython.locals(found=list, each=Word, later=Word)
cdef list _later_conjuncts(Word word)


@cython.locals(own=list, later=list, each=Word)
cdef list _dependents(Word word)
