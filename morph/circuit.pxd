cimport cython


@cython.final
cdef class Circuit:
    cdef readonly dict leaves
    cdef dict _numbers
    cdef object _gates

    cpdef bytearray table(self, object facts)

    @cython.locals(gates="const int[::1]", at=Py_ssize_t, end=Py_ssize_t, number=int, deciding=int)
    cpdef bytearray run(self, bytearray table)


cpdef int get_bit(bytearray table, Py_ssize_t number) except -1

cpdef int set_bit(bytearray table, Py_ssize_t number) except -1


@cython.locals(pairs="const int[::1]", at=Py_ssize_t)
cpdef int copy_bits(bytearray source, bytearray target, object wires) except -1
