cimport cython

from morph.tagger.linear.outline cimport Spot
from morph.tagger.linear.words cimport Candidate

cdef int ABSENT, DIFFERS, AGREES, NOMINATIVE, GENITIVE, DATIVE, ACCUSATIVE, PERSON_OBJECT, EMPTY_FRAME


@cython.locals(case=int, cases=int)
cpdef int cases_of(long long cells) noexcept

cpdef int frame_byte(long long frames, int reflexive) noexcept
cpdef int licence(long long frames, int reflexive, Candidate candidate) noexcept

@cython.locals(rival=Candidate, own=int, other=int, frames=cython.longlong)
cpdef int government(Candidate governor, Spot spot, Candidate candidate) except -1

cpdef int clash(Spot spot, Candidate candidate, int by_verb, int by_host) except -1

cdef int _object_clash(Spot spot, int cases) except -1

@cython.locals(rival=Candidate, frames=cython.longlong, cases=int)
cdef bint _is_wanted_as_preposition(Spot spot) except -1

cdef bint _takes(long long frames, Candidate preposition) noexcept
cpdef int phrase_bit(int preposition, int case) noexcept
