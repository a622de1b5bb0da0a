cimport cython

from morph.image.ranking cimport insert, new_reading
from morph.image.walk cimport FormReader

cdef Py_ssize_t CAPITAL, UNLABELLED, BATCH, NO_BOUND, MAX_LETTERS, FIRST_STATE, NO_LABEL
cdef double COST_UNIT
cdef str _LEXICON


cdef class Lookup(FormReader):
    cdef const unsigned int[::1] slots, lists
    cdef unsigned short[::1] keys
    cdef list endings, small_letters, tags, idle
    cdef object graph

    @cython.locals(state=size_t, flags=size_t, key=size_t, typed=Py_UCS4)
    cpdef list analyze(self, str form, str shown)

    @cython.locals(lemmas=list, batch=_Batch, first=Py_ssize_t)
    cpdef list lemmas(self, list forms)

    @cython.final
    cdef inline Py_ssize_t key(self, size_t code) except -1

    @cython.final
    @cython.locals(slot=size_t)
    cdef inline Py_ssize_t step(self, size_t state, size_t label) except -1

    @cython.final
    @cython.locals(
        found=list, group=size_t, end=size_t, rule=size_t, cost=size_t, tags=size_t, lemma=str, is_first=bint,
        at=size_t, word=size_t, weight=double,
    )
    cdef list readings(self, size_t groups, str form, str shown, size_t flags)

    @cython.final
    @cython.locals(group=size_t, best=size_t, least=size_t, rule=size_t, cost=size_t)
    cdef str best_lemma(self, size_t groups, size_t end, str form, size_t flags)

    @cython.final
    @cython.locals(at=size_t)
    cdef inline bint fits(self, size_t rule, str form) except -1

    @cython.final
    @cython.locals(start=Py_ssize_t, end=Py_ssize_t, ending=str)
    cdef str lemma(self, size_t rule, str form, size_t flags)

    @cython.final
    @cython.locals(capitals=Py_ssize_t, letters=list, typed=Py_UCS4, at=Py_ssize_t)
    cdef str spelled(self, size_t rule, str form)


@cython.final
cdef class _Batch:
    cdef unsigned char[::1] labels
    cdef unsigned int[::1] places, states, ends, flags, walking

    @cython.locals(place=Py_ssize_t, at=Py_ssize_t)
    cdef int add_lemmas(self, Lookup lookup, list forms, list lemmas) except -1

    @cython.locals(flags=size_t, typed=Py_UCS4, key=size_t)
    cdef Py_ssize_t start(self, Lookup lookup, size_t number, str form, size_t place) except -1

    @cython.locals(kept=size_t, at=size_t, number=size_t, label=size_t)
    cdef int walk(self, Lookup lookup, size_t count) except -1
