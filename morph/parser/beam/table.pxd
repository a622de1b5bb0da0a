cimport cython

from morph.parser.beam.sheet cimport Sheet

cdef int MOST_ATOMS, GROUP, LIMIT


@cython.final
cdef class Table:
    cdef readonly Py_ssize_t count, width
    cdef long long span
    cdef const signed char[::1] weights
    cdef const unsigned int[::1] seeds
    cdef const int[::1] parts

    @cython.locals(index=Py_ssize_t, at=Py_ssize_t, key=cython.ulonglong, atom=cython.ulonglong)
    cdef void locate(self, Sheet sheet, int[::1] places) noexcept

    @cython.locals(
        group=Py_ssize_t, start=Py_ssize_t, index=Py_ssize_t, place=Py_ssize_t,
        first=int, second=int, third=int, fourth=int,
    )
    cdef void score(self, int[::1] places, int[::1] scores) noexcept


@cython.final
cdef class Desk:
    cdef Table table
    cdef Sheet sheet
    cdef int[::1] places, scores

    cdef void score(self) noexcept


@cython.final
cdef class Learner:
    cdef readonly Table table
    cdef signed char[::1] weights
    cdef long long[::1] timed
    cdef long long time
    cdef int kept

    cpdef void tick(self) noexcept

    @cython.locals(index=Py_ssize_t, place=Py_ssize_t, chance=cython.longlong)
    cdef void add(self, int[::1] places, int chosen, int amount) noexcept

    @cython.locals(means='signed char[::1]', place=Py_ssize_t, mean=double)
    cpdef bytes averaged(self, double scale)
