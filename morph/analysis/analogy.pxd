cimport cython

from morph.image.ranking cimport new_reading

cdef Py_ssize_t LONGEST_SUFFIX, LEAST_STEM


cpdef str suffix_key(str suffix, bint is_name)


@cython.final
cdef class Analogy:
    cdef const unsigned int[::1] slots, lists
    cdef list tags, endings
    cdef object container, lemma_suffixes

    @cython.locals(
        readings=list, start=Py_ssize_t, short=size_t, key=bytes, state=size_t, at=Py_ssize_t, of_long=size_t,
        of_short=size_t, choices=size_t,
    )
    cpdef list analyze(self, str word, str shown, double cost)

    @cython.locals(slot=size_t)
    cdef inline Py_ssize_t step(self, size_t state, size_t label) except -1

    @cython.locals(
        least=double, source=str, choice=Py_ssize_t, guess=Py_ssize_t, base=double, lemma=str, at=Py_ssize_t,
        weight=double,
    )
    cdef int add_readings(self, Py_ssize_t choices, str word, str shown, double cost, list readings) except -1
