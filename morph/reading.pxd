cimport cython


cdef class Reading:
    cdef readonly str form, lemma, tag, source
    cdef readonly double weight


cdef class Token(Reading):
    cdef readonly Py_ssize_t start, end
    cdef readonly object confidence
    cdef readonly Reading second
    cdef public Py_ssize_t head
    cdef public str relation


@cython.locals(token=Token)
cpdef list with_edges(list tokens, list edges)
