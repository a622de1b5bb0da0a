cimport cython

from morph.parser.beam.sheet cimport Sheet

cdef int GROUP, ZERO, LIMIT, COUNTERS
cdef long long CHECK_BITS, EMPTY_ROW


@cython.final
cdef class Table:
    cdef Py_ssize_t count, groups
    cdef long long span
    cdef const unsigned int[::1] rows
    cdef short[1280] parts


@cython.final
cdef class Desk:
    cdef Table table
    cdef Sheet sheet
    cdef int[256] places, scores
    cdef long long[256] checks

    @cython.locals(
        table=Table, sheet=Sheet, index=Py_ssize_t, at=Py_ssize_t, key=cython.longlong, span=cython.longlong
    )
    cdef void locate(self) noexcept

    @cython.locals(
        table=Table, zero=int, group=Py_ssize_t, index=Py_ssize_t,
        row=cython.longlong, even=cython.longlong, odd=cython.longlong, is_own=cython.longlong,
    )
    cdef void score(self) noexcept


@cython.final
cdef class Learner:
    cdef readonly Table table
    cdef unsigned char[::1] weights, is_taken, updates
    cdef unsigned int[::1] rows
    cdef long long[::1] timed
    cdef long long time
    cdef int kept, patience

    cpdef void tick(self) noexcept

    @cython.locals(index=Py_ssize_t, place=Py_ssize_t, chance=cython.longlong)
    cdef void add(self, Desk desk, int chosen, int amount) noexcept

    @cython.locals(row=Py_ssize_t, counter=Py_ssize_t, check=cython.longlong)
    cdef bint has_row(self, Desk desk, Py_ssize_t index, int group) noexcept

    @cython.locals(means='unsigned char[::1]', place=Py_ssize_t, mean=double, rounded=int)
    cpdef bytes averaged(self, double scale)
