cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.rules.places cimport words_at
from cz_sk_transfer.words cimport Word

cdef Py_ssize_t LONGEST_RUN, MOST_TRIES


cdef class Condition:
    cdef readonly Py_ssize_t origin
    cdef public tuple guards


@cython.final
cdef class Item(Condition):
    cdef readonly str place, repeat
    cdef readonly WordSet words, until
    cdef readonly bint is_named, is_optional, is_forward
    cdef Py_ssize_t longest_run


@cython.final
cdef class Absence(Condition):
    cdef readonly list items


@cython.locals(search=_Search)
cpdef list find(list pattern, Word word)


@cython.locals(condition=Condition, item=Item)
cdef bint _is_hopeless(list pattern, Word word) except -1


@cython.final
cdef class _Search:
    cdef list pattern, match, ends, taken
    cdef Py_ssize_t tries

    @cython.locals(condition=Condition, start=Word, absent=list, is_found=bint)
    cdef bint extend(self) except -1

    @cython.locals(run=list, word=Word, length=Py_ssize_t, fits=bint)
    cdef bint _try_item(self, Item item, Word start) except -1

    @cython.locals(taken=Py_ssize_t)
    cdef bint _try(self, Condition condition, list words, Word end, bint is_named) except -1

    cdef bint _passes(self, tuple guards) except -1


@cython.locals(search=_Search)
cdef _Search _new_search(list pattern, Word word, list taken)


@cython.locals(word=Word)
cdef Word _neighbour(Item item, Word last)
