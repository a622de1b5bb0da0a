cimport cython

from morph.parser.beam.phrases cimport Phrase
from morph.parser.beam.sheet cimport Sheet
from morph.parser.beam.table cimport Desk, Learner, Table

cdef int CORE, RIVALS


@cython.final
cdef class Labelling:
    cdef Desk desk
    cdef int classes, longest
    cdef int[::1] heads, first, before, after, order, chosen
    cdef list phrases

    @cython.locals(at=Py_ssize_t)
    cpdef list edges(self, list words, list heads, list names)

    @cython.locals(phrase=Phrase, reached=int, at=int, head=int, number=int, previous=int, used=int)
    cpdef void choose(self, list words, list heads, list right, Learner learner, int handicap)

    @cython.locals(number=int, head=int, at=int, reached=int)
    cdef int link(self, list heads) except -1

    @cython.locals(phrase=Phrase, left=int, right=int)
    cdef void complete(self, int head) noexcept

    @cython.locals(best=int)
    cdef int learn(self, int right, Learner learner, int handicap) noexcept

    @cython.locals(best=int, most=int, relation=int)
    cdef int best(self) noexcept

    @cython.locals(own=Phrase, other=Phrase, _=int)
    cdef int rival(self, int number) except -1

    @cython.locals(sheet=Sheet, phrases=list, head=int, before=Phrase, after=Phrase, first=Phrase)
    cdef void describe(self, int number, int previous, int used) noexcept
