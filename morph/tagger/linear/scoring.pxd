cimport cython

from morph.tagger.linear.atoms cimport Atoms
from morph.tagger.linear.history cimport History
from morph.tagger.linear.outline cimport Spot

cdef long long OF_CANDIDATE, OF_PATH

cdef extern from *:
    """
    static inline void morph_prefetch(PyObject *table, Py_ssize_t place) {
    #if defined(__GNUC__)
        __builtin_prefetch((const short *) PyMemoryView_GET_BUFFER(table)->buf + place);
    #endif
    }
    """
    cpdef void prefetch "morph_prefetch" (object table, Py_ssize_t place) noexcept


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
    cdef list paths, candidates
    cdef Atoms step
    cdef int templates[257]
    cdef int keys[256]
    cdef Py_ssize_t by_path, by_both, end
    cdef int[::1] places
    cdef long long[::1] scores

    cdef int fit(self, Py_ssize_t candidates, Py_ssize_t paths, Py_ssize_t templates) except -1


@cython.final
cdef class Scorer:
    cdef const int[::1] contexts, keys, key_of, step_of
    cdef const long long[::1] atoms_of
    cdef const short[::1] weights
    cdef object table
    cdef Py_ssize_t size, pathless, stepless, key_count, short_keys
    cdef long long mask

    @cython.locals(index=Py_ssize_t, back=Py_ssize_t, at=Py_ssize_t, of_candidate=cython.longlong, of_path=cython.longlong)
    cdef int score_steps(self, Sheet sheet, list spots, Spot spot, list beam, bint is_training) except -1

    @cython.locals(varying=cython.longlong, first=Atoms, atoms=Atoms)
    cdef long long describe(self, Sheet sheet, list spots, Spot spot, list beam) except *

    @cython.locals(template=Py_ssize_t, atoms=cython.longlong)
    cdef inline Py_ssize_t select(
        self, Sheet sheet, Py_ssize_t at, Py_ssize_t start, long long some, long long more, long long barred
    ) noexcept

    @cython.locals(at=Py_ssize_t, template=Py_ssize_t, path=Atoms, first=Atoms, candidate=Atoms, table=object)
    cdef int find_places(self, Sheet sheet, Spot spot, list beam) except -1

    @cython.locals(at=Py_ssize_t)
    cdef inline int set_contexts(self, Sheet sheet, Atoms path, Py_ssize_t start, Py_ssize_t end) noexcept

    @cython.locals(index=Py_ssize_t, place=Py_ssize_t, table=object)
    cdef inline Py_ssize_t note(
        self, Sheet sheet, Py_ssize_t at, Atoms path, Atoms candidate, Py_ssize_t start, Py_ssize_t end
    ) noexcept

    @cython.locals(total=int, at=Py_ssize_t)
    cdef inline int add_up(self, Sheet sheet, Py_ssize_t start, Py_ssize_t count) noexcept

    @cython.locals(at=Py_ssize_t)
    cdef inline int context(self, Atoms path, Py_ssize_t template) noexcept

    @cython.locals(key=Py_ssize_t, at=Py_ssize_t)
    cdef int set_keys(self, Atoms candidate) noexcept

    @cython.locals(key=cython.longlong)
    cdef inline Py_ssize_t place(self, Py_ssize_t template, Atoms path, Atoms candidate, Atoms step) noexcept

    @cython.locals(total=int, template=Py_ssize_t)
    cpdef int score(self, Atoms atoms) except? -1

    @cython.locals(template=Py_ssize_t)
    cpdef int learn(self, Atoms atoms, Average average, int amount) except -1


cdef long long _mix(long long first, long long second, long long third, long long fourth) noexcept
