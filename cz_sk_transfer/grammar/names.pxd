cimport cython

from cz_sk_transfer.units cimport Unit
from morph.reading cimport Reading


@cython.locals(index=Py_ssize_t, unit=Unit, reading=Reading, previous=Reading)
cpdef keep_names(units)
