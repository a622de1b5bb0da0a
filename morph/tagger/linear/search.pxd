cimport cython

from morph.tagger.linear.atoms cimport Atoms
from morph.tagger.linear.history cimport History, empty_history
from morph.tagger.linear.outline cimport Spot, outline
from morph.tagger.linear.scoring cimport Average, Scorer, Sheet
from morph.tagger.linear.words cimport Candidate, Word


@cython.final
cdef class Search:
    cdef Scorer local, steps
    cdef int width, depth, clash
    cdef double prior

    @cython.locals(candidate=Candidate, is_inside=bint)
    cpdef list best_readings(self, list words)

    @cython.locals(spot=Spot, marks=bytes)
    cdef list run(self, Sheet sheet, list spots, list right, int margin)

    @cython.locals(
        candidate=Candidate, history=History, new=History, floor=cython.longlong, score=cython.longlong, own=int,
        atoms=Atoms, penalty=int, has_choice=bint, is_scored=bint, is_right=bint, is_admitted=bint,
    )
    cdef list advance(self, Sheet sheet, list spots, Spot spot, list beam, bytes marks, int margin, list tried)

    cdef int set_contexts(self, Sheet sheet, list spots, Spot spot, list beam) except -1

    @cython.locals(old=History, best=History, place=Py_ssize_t, later=Py_ssize_t)
    cdef long long admit(self, list beam, History new) except *

    cpdef bint learn(self, list spots, list right, int margin, Average average, int step) except -1

    @cython.locals(
        spot=Spot, wanted=Candidate, chosen=Candidate, candidate=Candidate, history=History, amount=int
    )
    cdef int update(self, Sheet sheet, list spots, list good, list bad, Average average, int step) except -1


cdef History _best(list beams, Py_ssize_t end)

@cython.locals(history=History, back=Py_ssize_t)
cdef list _path(list beams, Py_ssize_t end)
