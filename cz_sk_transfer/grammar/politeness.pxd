cimport cython

from cz_sk_transfer.units cimport Unit

cdef Py_ssize_t CASE, GENDER, NEGATION, NUMBER, PERSON


@cython.locals(index=Py_ssize_t, unit=Unit, tag=str)
cpdef settle_polite(units, generation)
