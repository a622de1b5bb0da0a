cimport cython

from morph.reading cimport Reading
from morph.tagger.rules.program cimport Action, CompiledRule


@cython.final
cdef class Kind:
    cdef readonly object sets
    cdef readonly list cells


@cython.final
cdef class State:
    cdef frozenset kinds
    cdef unsigned long long[16] cells
    cdef list triggered
    cdef bytearray conditions
    cdef dict successors

    @cython.locals(kind=Kind, rule=CompiledRule, number=Py_ssize_t)
    cdef int describe(self, object program) except -1

    cdef inline int holds(self, Py_ssize_t condition) except -1


@cython.final
cdef class Word:
    cdef list readings, kinds
    cdef State state

    @cython.locals(index=Py_ssize_t, new=Reading, old=Reading)
    cdef bint has(self, list readings) except -1

    @cython.locals(index=Py_ssize_t, selected=list)
    cdef list select(self, list readings, State state)


@cython.final
cdef class States:
    cdef readonly object program, facts
    cdef readonly State edge
    cdef readonly dict words, tags, kinds, states

    @cython.locals(reading=Reading, word=Word)
    cdef Word word(self, list readings)

    @cython.locals(reading=Reading, kinds=list)
    cdef list kinds_of(self, str form, list readings)

    cdef Kind new_kind(self, str tag, object facts)

    cdef State state(self, list kinds)

    cdef State kept(self, State state, Action action)

    cdef State unified(self, State state, Py_ssize_t agreement, unsigned long long common)
