cimport cython

from morph.tagger.linear.codes cimport TagCode
from morph.tagger.linear.words cimport Candidate, Word

cdef Word _EDGE
cdef long long NOMINATIVE, GENITIVE, ACCUSATIVE
cdef int NONE, POSSIBLE, CERTAIN, NO_VERB, OWN, BORROWED_BEFORE, BORROWED_AFTER


@cython.final
@cython.no_gc
cdef class Clause:
    cdef Word opener
    cdef Candidate finite, verb
    cdef int finite_at, pairs, person, reflexive, subject, object
    cdef bint is_passive, is_interrupted

    cdef int add(self, Candidate best, int at) except -1


@cython.final
@cython.no_gc
cdef class Spot:
    cdef readonly Word word
    cdef Word head
    cdef Clause clause
    cdef Candidate next_verb
    cdef int at, link, later_subject, later_object
    cdef bint opens_clause, is_governed, after_noun
    cdef long long cells, phrase_cells, conjunct_cells


@cython.locals(spot=Spot)
cpdef list outline(list words)

@cython.locals(last=Clause, waiting=Clause, clause=Clause, first=Spot, spot=Spot, start=int, at=int)
cdef int _find_clauses(list spots) except -1

@cython.locals(spot=Spot, before=Spot)
cdef int _stretch_end(list spots, int start) except -1

@cython.locals(spot=Spot)
cdef Word _opener(list spots, int start, int end)

@cython.locals(spot=Spot)
cdef bint _has_verb(list spots, int start, int end) except -1

@cython.locals(spot=Spot, expected=cython.longlong, is_governed=bint, after_noun=bint)
cdef int _look_back(list spots) except -1

@cython.locals(
    spot=Spot, before=Spot, phrase_cells=cython.longlong, conjunct_cells=cython.longlong, is_link=bint, at=Py_ssize_t
)
cdef int _look_ahead(list spots) except -1

@cython.locals(can_be_subject=bint, can_be_object=bint)
cdef int _note_argument(Spot spot) except -1

cdef bint _is_transparent(Word word) except -1
