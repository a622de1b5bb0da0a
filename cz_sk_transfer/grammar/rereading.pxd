cimport cython

from morph.reading cimport Reading

cdef Py_ssize_t CASE, GENDER, NUMBER, PERSON, VARIANT


@cython.final
cdef class Rereading:
    cdef object _analyze, _is_reviewed
    cdef dict _known

    @cython.locals(index=Py_ssize_t, reading=Reading, repairs=tuple)
    cdef bint _repair(self, list readings) except -1
