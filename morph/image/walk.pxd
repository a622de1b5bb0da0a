cimport cython

from morph.image.ranking cimport insert, new_reading

cdef int MAX_DEPTH, MAX_BYTES, LONGEST_INSERTED, _JUMP_WORDS, _LONG, _NO_LETTER
cdef double _COST_UNIT
cdef str _LEXICON


@cython.final
cdef class Alphabet:
    cdef unsigned int[::1] keys, meanings, lookaheads

    cdef inline Py_ssize_t key(self, Py_ssize_t code) except -1


cdef class FormReader:
    cpdef list analyze(self, str form, str shown)

    cpdef list lemmas(self, list forms)


cdef class Transducer(FormReader):
    cdef tuple parts
    cdef list idle

    cpdef list analyze(self, str form, str shown)

    @cython.locals(readings=list)
    cpdef list generate(self, str lemma, bytes wanted)

    @cython.locals(walk=_Walk)
    cdef list run(self, str text, str given, bytes wanted)


@cython.final
cdef class _Walk:
    cdef const unsigned int[::1] words
    cdef const unsigned char[::1] texts
    cdef list tags, found
    cdef Alphabet alphabet
    cdef bytearray output
    cdef str text, given
    cdef bytes wanted
    cdef unsigned int last

    cdef list run(self, str text, str given, bytes wanted)

    @cython.locals(
        counts=cython.uint, first=cython.uint, last=cython.uint, word=cython.uint, letter=cython.uint,
        key=Py_ssize_t, left=Py_ssize_t, move=Py_ssize_t, first_arc=Py_ssize_t, first_end=Py_ssize_t,
        length=Py_ssize_t,
    )
    cdef int visit(self, Py_ssize_t state, Py_ssize_t at, Py_ssize_t written, int cost, int depth) except -1

    @cython.locals(middle=Py_ssize_t)
    cdef inline Py_ssize_t search(self, Py_ssize_t low, Py_ssize_t high, unsigned int letter) except -1

    @cython.locals(state=Py_ssize_t)
    cdef inline Py_ssize_t target(self, Py_ssize_t at) except -1

    cdef inline Py_ssize_t write(self, Py_ssize_t text, Py_ssize_t written) except -1

    @cython.locals(
        move=Py_ssize_t, last_text=Py_ssize_t, length=Py_ssize_t, word=cython.uint, result=str, tag=str,
        weight=double,
    )
    cdef int finish(self, Py_ssize_t first, Py_ssize_t end, Py_ssize_t written, int cost) except -1
