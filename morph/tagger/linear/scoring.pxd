cimport cython

from morph.tagger.linear.atoms cimport Atoms

cdef Py_ssize_t ROW


@cython.final
cdef class Average:
    cdef readonly object table
    cdef short[::1] weights
    cdef long long[::1] timed
    cdef long long time

    cdef inline int add(self, Py_ssize_t place, int amount) noexcept

    @cython.locals(view='double[::1]', place=Py_ssize_t)
    cpdef finish(self, sums)


@cython.final
cdef class Scorer:
    cdef const int[::1] rows
    cdef const short[::1] weights
    cdef Py_ssize_t size
    cdef long long mask

    @cython.locals(mixed=cython.longlong)
    cdef inline Py_ssize_t place(self, Atoms atoms, Py_ssize_t row) noexcept

    @cython.locals(total=int, row=Py_ssize_t)
    cpdef int score(self, Atoms atoms) noexcept

    @cython.locals(row=Py_ssize_t)
    cpdef int learn(self, Atoms atoms, Average average, int amount) except -1


@cython.locals(source='double[::1]', target='short[::1]', place=Py_ssize_t, mean=double)
cpdef rounded(sums, int count)
