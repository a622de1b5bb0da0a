cimport cython

from morph.reading cimport Reading


@cython.final
cdef class Choice:
    cdef readonly object target, output
    cdef readonly str tag
    cdef readonly bint needs_context
    cdef readonly tuple keys, senses, own_terms
    cdef readonly dict terms


@cython.final
cdef class Choices:
    cdef object _dictionary, _glossary, _generation, _fallback
    cdef dict _known

    @cython.locals(reading=Reading, choices=list)
    cpdef list of(self, readings)

    @cython.locals(choice=Choice)
    cdef Choice _choose(self, Reading reading)
