cimport cython

from morph.tagger.linear.codes cimport span_hash, text_hash


@cython.final
cdef class FrameIndex:
    cdef str text
    cdef int[::1] slots
    cdef Py_ssize_t mask

    @cython.locals(slot=Py_ssize_t, start=Py_ssize_t)
    cdef int fill(self, str text) except -1

    @cython.locals(slot=Py_ssize_t, start=Py_ssize_t)
    cpdef long long get(self, str lemma, long long default) except *

    @cython.locals(value=cython.ulonglong)
    cdef long long number(self, Py_ssize_t at) except *
