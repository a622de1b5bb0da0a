cimport cython

from morph.reading cimport Reading


@cython.final
cdef class Item:
    cdef frozenset words
    cdef list patterns
    cdef tuple endings, starts
    cdef dict verdicts
    cdef readonly bint repeats, names_words, is_edge

    @cython.locals(lemma=str, form=str)
    cpdef bint fits(self, Reading reading) except -1

    cpdef bint fits_tag(self, str tag) except -1


@cython.locals(item=Item, rest=tuple)
cdef bint _run(tuple items, object readings, Py_ssize_t at, Py_ssize_t step) except -1
