cimport cython

from morph.tagger.linear.codes cimport TagCode
from morph.tagger.linear.words cimport Candidate, Word

cdef Word _EDGE
cdef int WITHIN, EARLIER, LATER


@cython.final
cdef class Clause:
    cdef Candidate finite, verb
    cdef int finite_at, pairs, reflexive
    cdef bint is_interrupted, is_passive, is_personal

    @cython.locals(is_auxiliary=bint)
    cdef int add(self, Word word, int at) except -1


@cython.final
cdef class Spot:
    cdef readonly Word word
    cdef Word head
    cdef Clause clause
    cdef Candidate next_verb, host
    cdef int at, link
    cdef bint opens_clause, is_addressed
    cdef long long phrase_cells


@cython.locals(spot=Spot, host=Candidate, word=Word, is_addressed=bint)
cpdef list outline(list words)

@cython.locals(last=Clause, waiting=Clause, clause=Clause, first=Spot, spot=Spot, start=int, at=int, is_free=bint)
cdef int _find_clauses(list spots) except -1

@cython.locals(spot=Spot, before=Spot)
cdef int _stretch_end(list spots, int start) except -1

@cython.locals(spot=Spot)
cdef Word _opener(list spots, int start, int end)

@cython.locals(spot=Spot)
cdef bint _has_verb(list spots, int start, int end) except -1

@cython.locals(spot=Spot, before=Spot, cells=cython.longlong, at=Py_ssize_t)
cdef int _look_ahead(list spots) except -1
