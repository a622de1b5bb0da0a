cimport cython

from morph.image.ranking cimport new_reading
from morph.reading cimport Reading

cdef double COMPOUND_COST


@cython.final
cdef class Compounds:
    cdef list heads
    cdef object look_up

    @cython.locals(cut=Py_ssize_t, found=list, r=Reading)
    cpdef list analyze(self, str word)

    @cython.locals(readings=list, allowed=list, head=str, least=Py_ssize_t)
    cdef list tails(self, str word, Py_ssize_t cut)
