cimport cython

from cz_sk_transfer.units cimport Unit


@cython.locals(index=Py_ssize_t, unit=Unit)
cpdef govern(units, generation)
