cimport cython

from cz_sk_transfer.units cimport Unit

cdef Py_ssize_t CASE, GENDER, NUMBER, PERSON


@cython.locals(index=Py_ssize_t, unit=Unit, czech=str, slovak=str)
cpdef agree(units, generation)
