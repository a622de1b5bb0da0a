cimport cython

from morph.tagger.linear.outline cimport Spot
from morph.tagger.linear.words cimport Candidate

cdef Candidate _NOTHING


@cython.final
cdef class History:
    cdef readonly long long score
    cdef readonly int back
    cdef readonly bint is_right
    cdef readonly Candidate last
    cdef Candidate before, governor, attribute, phrase_start, noun, head, verb
    cdef long long recent
    cdef int clause, outer_clause

    cdef int arguments(self, Spot spot) except -1

    @cython.locals(new=History, is_attribute=bint, is_apposition=bint)
    cpdef History extend(self, Spot spot, Candidate chosen)

    cdef bint merges_with(self, History other) except -1


@cython.locals(start=History)
cpdef History empty_history()
