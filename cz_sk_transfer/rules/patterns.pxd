cimport cython

from cz_sk_transfer.rules.places cimport words_at
from cz_sk_transfer.words cimport Word

cdef Py_ssize_t LONGEST_RUN, MOST_TRIES


@cython.locals(search=_Search)
cpdef list find(list pattern, Word word)


@cython.final
cdef class _Search:
    cdef list match, ends, taken
    cdef Py_ssize_t tries

    @cython.locals(start=Word, taken=Py_ssize_t, words=list)
    cdef bint extend(self, list pattern) except -1

    cdef bint _passes(self, tuple guards) except -1

    @cython.locals(options=list, run=list, length=Py_ssize_t, word=Word)
    cdef list _options(self, object item, Word start)


@cython.locals(run=list, is_forward=bint, last=Word)
cdef list _run(object item, Word word)
