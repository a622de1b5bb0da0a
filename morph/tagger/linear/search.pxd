cimport cython

from morph.tagger.linear.atoms cimport Atoms
from morph.tagger.linear.history cimport History, empty_history
from morph.tagger.linear.outline cimport Spot, outline
from morph.tagger.linear.scoring cimport Average, Scorer, Sheet
from morph.tagger.linear.words cimport Candidate, Word

cdef long long LEFT_OUT
cdef list _spare_sheets


@cython.final
cdef class Search:
    cdef Scorer scorer
    cdef int width, depth, clash
    cdef double prior

    @cython.locals(candidate=Candidate, is_inside=bint)
    cpdef list best_readings(self, list words)

    @cython.locals(sheet=Sheet, spot=Spot, marks=bytes, number=Py_ssize_t, count=Py_ssize_t)
    cdef list run(self, list spots, list right, int margin, list tried)

    @cython.locals(
        candidate=Candidate, history=History, atoms=Atoms, best=cython.longlong, bonus=cython.longlong,
        penalty=int, index=Py_ssize_t, back=Py_ssize_t,
    )
    cdef long long score(self, Sheet sheet, list spots, Spot spot, list beam, bytes marks, int margin) except *

    @cython.locals(floor=cython.longlong, number=Py_ssize_t)
    cdef list advance(self, Sheet sheet, Spot spot, list beam, bytes marks, long long best)

    @cython.locals(old=History, best=History, place=Py_ssize_t, later=Py_ssize_t)
    cdef long long admit(self, list beam, History new) except *

    cpdef bint learn(self, list spots, list right, int margin, Average average, int step) except -1

    @cython.locals(
        spot=Spot, wanted=Candidate, chosen=Candidate, candidate=Candidate, history=History, amount=int,
        atoms=Atoms,
    )
    cdef int update(self, list spots, list good, list bad, Average average, int step) except -1


@cython.locals(history=History, new=History, index=Py_ssize_t, back=Py_ssize_t)
cdef History _step(Sheet sheet, Spot spot, list beam, Py_ssize_t number, bytes marks)

cdef History _best(list beams, Py_ssize_t end)

@cython.locals(history=History, back=Py_ssize_t)
cdef list _path(list beams, Py_ssize_t end)
