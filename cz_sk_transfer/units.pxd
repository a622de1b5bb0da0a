cimport cython

from morph.reading cimport Reading


@cython.final
cdef class Unit:
    cdef public Py_ssize_t first, last
    cdef public Reading source
    cdef public object target, output
    cdef public str tag, before, after
