cimport cython

from morph.tagger.linear.codes cimport TagCode
from morph.tagger.linear.history cimport History
from morph.tagger.linear.outline cimport Spot
from morph.tagger.linear.words cimport Candidate, Word

cdef Word _EDGE
cdef long long EVERY_CASE
cdef int SPOT_START, CANDIDATE_START, PATH_START, STEP_START, ABSENT, DIFFERS, AGREES
cdef int NOMINATIVE, ACCUSATIVE, PERSON_OBJECT


@cython.final
cdef class Atoms:
    cdef long long values[128]
    cdef Py_ssize_t at
    cdef dict numbers

    cdef inline void put(self, str name, int value) noexcept
    cpdef int describe_spot(self, list spots, Spot spot) except -1
    cpdef int describe_candidate(self, list spots, Spot spot, Candidate candidate) except -1
    cpdef int describe_path(self, Spot spot, History history) except -1
    cpdef int describe_step(self, Spot spot, History history, Candidate candidate) except -1


@cython.locals(spot=Spot)
cdef Word _word(list spots, Py_ssize_t at)

cdef int _kind(Candidate candidate) noexcept

@cython.locals(case=int, cases=int)
cdef int _cases(long long cells) noexcept

cdef int _agreement(long long own, long long other) noexcept
cdef int _likeness(TagCode one, TagCode other) noexcept
cdef int _frames(long long frames, int reflexive) noexcept
cdef int _licence(long long frames, int reflexive, Candidate candidate) noexcept
cpdef int phrase_bit(int preposition, int case) noexcept
