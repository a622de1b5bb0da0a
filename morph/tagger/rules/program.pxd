cimport cython


@cython.final
cdef class Step:
    cdef Py_ssize_t item, condition, least, most
    cdef Step following


@cython.final
cdef class Action:
    cdef bytes items
    cdef public Py_ssize_t agreement, condition
    cdef public bint agreeing
    cdef public object readings


@cython.final
cdef class Connector:
    cdef bytes items
    cdef Py_ssize_t head, condition, priority
    cdef str relation


@cython.final
cdef class CompiledRule:
    cdef str name
    cdef Py_ssize_t group, size, anchor, trigger
    cdef Step left, right
    cdef list guards, actions, connectors
