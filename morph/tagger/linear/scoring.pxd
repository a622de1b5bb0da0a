cimport cython

from morph.tagger.linear.atoms cimport Atoms

cdef int MOST_TEMPLATES, MOST_SLOTS


@cython.final
cdef class Average:
    cdef readonly object table
    cdef short[::1] weights
    cdef long long[::1] timed
    cdef long long time

    cdef inline int add(self, Py_ssize_t place, int amount) noexcept

    @cython.locals(means='short[::1]', place=Py_ssize_t, mean=double)
    cpdef bytes packed(self)


@cython.final
cdef class Sheet:
    cdef readonly Atoms atoms
    cdef int[::1] parts


@cython.final
cdef class Scorer:
    cdef const int[::1] contexts, keys, links
    cdef const short[::1] weights
    cdef Py_ssize_t size, key_count
    cdef long long mask

    @cython.locals(index=Py_ssize_t, at=Py_ssize_t)
    cpdef int set_context(self, Sheet sheet, int slot) except -1

    @cython.locals(index=Py_ssize_t, at=Py_ssize_t)
    cpdef int set_candidate(self, Sheet sheet) except -1

    @cython.locals(key=cython.longlong)
    cdef inline Py_ssize_t place(self, Sheet sheet, Py_ssize_t start, Py_ssize_t index) noexcept

    @cython.locals(total=int, index=Py_ssize_t)
    cpdef int score(self, Sheet sheet, int slot) except? -1

    @cython.locals(index=Py_ssize_t)
    cpdef int learn(self, Sheet sheet, Average average, int amount) except -1


cdef Py_ssize_t _start(int slot) except -1
cdef long long _mix(long long first, long long second, long long third, long long fourth) noexcept
