cimport cython

from morph.tagger.linear.codes cimport TagCode
from morph.tagger.linear.history cimport History
from morph.tagger.linear.licences cimport cases_of, clash, frame_byte, government, licence
from morph.tagger.linear.outline cimport Spot
from morph.tagger.linear.words cimport Candidate, Word

cdef Word _EDGE
cdef long long EVERY_CASE
cdef int SPOT_START, CANDIDATE_START, PATH_START, STEP_START, ABSENT, DIFFERS, AGREES
cdef int NOMINATIVE, ACCUSATIVE, PLACE_SHIFT


@cython.final
cdef class Atoms:
    cdef int values[128]
    cdef int contexts[256]
    cdef int keys[256]
    cdef Py_ssize_t at
    cdef dict numbers
    cdef int clash

    cdef inline void put(self, str name, int value) noexcept
    cdef void record(self, str name) noexcept
    cdef int copy_spot(self, Atoms other) noexcept

    @cython.locals(bits=cython.longlong, number=int, start=int, end=int)
    cdef long long differences(self, Atoms other, bint of_path) noexcept

    cpdef int describe_spot(self, list spots, Spot spot) except -1
    cpdef int describe_candidate(self, list spots, Spot spot, Candidate candidate) except -1
    cpdef int describe_path(self, Spot spot, History history) except -1
    cpdef int describe_step(self, Spot spot, History history, Candidate candidate) except -1


@cython.locals(spot=Spot)
cdef Word _word(list spots, Py_ssize_t at)

@cython.locals(last=Word)
cdef int _end(list spots) except? -1

cdef int _kind(Candidate candidate) noexcept

cdef int _agreement(long long own, long long other) noexcept
cdef int _likeness(TagCode one, TagCode other) noexcept
