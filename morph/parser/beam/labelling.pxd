cimport cython

from morph.parser.beam.phrases cimport Phrase
from morph.parser.beam.table cimport Desk, Learner, Table
from morph.parser.beam.words cimport Word

cdef int CORE


@cython.final
cdef class Labelling:
    cdef Desk desk
    cdef int classes
    cdef list heads, below, order, phrases

    @cython.locals(phrase=Phrase, number=Py_ssize_t)
    cdef void complete(self, Py_ssize_t head)

    @cython.locals(
        chosen=list, siblings=list, head=Py_ssize_t, number=Py_ssize_t, at=Py_ssize_t, previous=int, used=int
    )
    cpdef list relations(self, list right, Learner learner, int handicap)

    @cython.locals(best=int)
    cdef int learn(self, int right, Learner learner, int handicap) noexcept

    @cython.locals(best=int, relation=int)
    cdef int best(self) noexcept

    @cython.locals(own=Phrase, other=Phrase, later=Py_ssize_t)
    cdef int rivals(self, list siblings, Py_ssize_t at) except -1

    @cython.locals(phrase=Phrase)
    cdef Word head_word(self, list numbers, Py_ssize_t at)

    @cython.locals(number=Py_ssize_t, head=Py_ssize_t)
    cdef void describe(self, list siblings, Py_ssize_t at)
