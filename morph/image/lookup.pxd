cimport cython

from morph.image.ranking cimport insert, new_reading
from morph.image.walk cimport FormReader

cdef extern from *:
    """
    static inline Py_UCS4 *morph_copy(Py_UCS4 *to, PyObject *text, Py_ssize_t start, Py_ssize_t end) {
        int kind = PyUnicode_KIND(text);
        const void *data = PyUnicode_DATA(text);
        for (; start < end; start++) *to++ = PyUnicode_READ(kind, data, start);
        return to;
    }

    static PyObject *morph_spliced(
        PyObject *head, PyObject *text, Py_ssize_t start, Py_ssize_t end, PyObject *tail
    ) {
        Py_UCS4 letters[512], *to = letters;
        Py_ssize_t before = PyUnicode_GET_LENGTH(head), length = PyUnicode_GET_LENGTH(text);
        Py_ssize_t after = PyUnicode_GET_LENGTH(tail);
        if (before + length + after > 512) return PyErr_Format(PyExc_IndexError, "a lemma is too long");
        to = morph_copy(to, head, 0, before);
        to = morph_copy(to, text, start < 0 ? 0 : start, end > length ? length : end);
        to = morph_copy(to, tail, 0, after);
        return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, letters, to - letters);
    }
    """
    cpdef str spliced "morph_spliced" (str head, str text, Py_ssize_t start, Py_ssize_t end, str tail)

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
    @cython.locals(
        start=Py_ssize_t, end=Py_ssize_t, ending=str, kept=Py_ssize_t, capitals=Py_ssize_t, typed=Py_UCS4, first=size_t
    )
    cdef str lemma(self, size_t rule, str form, size_t flags)

    @cython.final
    @cython.locals(letters=list, typed=Py_UCS4, at=Py_ssize_t)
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
