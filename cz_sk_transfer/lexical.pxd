cimport cython

from cz_sk_transfer.choices cimport Choice
from cz_sk_transfer.units cimport Unit
from morph.reading cimport Reading


@cython.final
cdef class LexicalTransfer:
    cdef object _readings, _dictionary, _generation
    cdef list _choices
    cdef dict _waiting
    cdef readonly list claims

    @cython.locals(index=Py_ssize_t, done=Py_ssize_t, choice=Choice, unit=Unit, units=list, waiting=dict)
    cpdef list units(self)

    cdef Unit _claimed(self, Unit unit, object clitic)

    @cython.locals(reading=Reading)
    cdef Unit _sense_at(self, Py_ssize_t index, Choice choice)

    @cython.locals(second=Py_ssize_t, terms=dict, rows=list, following=Choice)
    cdef Unit _term_at(self, Py_ssize_t index, Choice choice)

    @cython.locals(at=Py_ssize_t, reading=Reading)
    cdef Py_ssize_t _last_second(self, Py_ssize_t index) except -1
