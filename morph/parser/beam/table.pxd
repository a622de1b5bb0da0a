cimport cython

from morph.parser.beam.sheet cimport Sheet

cdef int GROUP, ZERO, LIMIT, COUNTERS, FIRST_TAIL
cdef unsigned int CHECK_BITS, EMPTY_ROW

cdef extern from *:
    """
    static CYTHON_INLINE void morph_prefetch_row(PyObject *rows, Py_ssize_t place) {
    #if defined(__GNUC__)
        __builtin_prefetch((const unsigned int *) PyMemoryView_GET_BUFFER(rows)->buf + place);
    #endif
    }
    """
    cpdef void prefetch "morph_prefetch_row" (object rows, Py_ssize_t place) noexcept


@cython.final
cdef class Table:
    cdef Py_ssize_t count, tail_count, groups
    cdef long long span
    cdef const unsigned int[::1] rows
    cdef object view
    cdef unsigned short[768] parts, tails


@cython.final
cdef class Desk:
    cdef Table table
    cdef Sheet sheet
    cdef unsigned int[256] keys, places, fetched
    cdef int[256] scores

    @cython.locals(
        table=Table, sheet=Sheet, first_tail=Py_ssize_t, index=Py_ssize_t, at=Py_ssize_t,
        key=cython.uint, span=cython.longlong, place=Py_ssize_t, last=Py_ssize_t,
    )
    cdef void locate(self) noexcept

    @cython.locals(groups=Py_ssize_t, group=Py_ssize_t)
    cdef void score(self) noexcept

    @cython.locals(
        table=Table, index=Py_ssize_t, blocks=Py_ssize_t, block=Py_ssize_t, lane=Py_ssize_t,
        row=cython.uint, even=cython.uint, odd=cython.uint, evens=cython.uint[4], odds=cython.uint[4],
    )
    cdef void score_group(self, Py_ssize_t group) noexcept

    @cython.locals(
        table=Table, index=Py_ssize_t, group=Py_ssize_t, place=Py_ssize_t, check=cython.uint, row=cython.uint,
        evens=cython.uint[4], odds=cython.uint[4],
    )
    cdef void score_four_groups(self, Py_ssize_t first) noexcept

    @cython.locals(zero=int)
    cdef inline void unpack(self, Py_ssize_t group, int even, int odd, int rows) noexcept


cdef unsigned int _check_bits(unsigned int key) noexcept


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
