cimport cython

from morph.reading cimport Reading


@cython.locals(reading=Reading)
cpdef Reading new_reading(str form, str lemma, str tag, double weight, str source)


@cython.locals(place=Py_ssize_t, index=Py_ssize_t, old=Reading)
cpdef int insert(list readings, Reading new) except -1
