cimport cython

from morph.tagger.linear.history cimport History
from morph.tagger.linear.outline cimport outline
from morph.tagger.linear.search cimport Search


@cython.locals(at=Py_ssize_t, index=Py_ssize_t, width=Py_ssize_t, step=History, before=History)
cpdef list shortfalls(Search search, list words)

cdef Py_ssize_t _place(list beam, History step) except -1
