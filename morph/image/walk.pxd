cimport cython

from morph.reading cimport Reading

cdef int MAX_DEPTH, MAX_BYTES, NO_BOUND, LONGEST_INSERTED, _JUMP_WORDS, _LONG, _NO_LETTER
cdef double _COST_UNIT
cdef str _LEXICON
cdef bytearray _BLANK


@cython.final
cdef class Alphabet:
    cdef Py_ssize_t width
    cdef unsigned short[::1] keys
    cdef unsigned int[::1] facts
    cdef unsigned char[::1] matches

    cdef inline Py_ssize_t key(self, Py_ssize_t code) except -1


@cython.final
cdef class Transducer:
    cdef const unsigned int[::1] words
    cdef const unsigned char[::1] texts
    cdef list tags
    cdef Alphabet alphabet

    cpdef list analyze(self, str form, str shown)

    @cython.locals(readings=list)
    cpdef list generate(self, str lemma, bytes wanted)

    @cython.locals(walk=_Walk)
    cpdef str lemma(self, str form)


@cython.final
cdef class _Walk:
    cdef Transducer transducer
    cdef str text, given, best
    cdef int bound
    cdef unsigned int last
    cdef bytes wanted
    cdef bytearray output
    cdef list found

    @cython.locals(last_key=Py_ssize_t)
    cdef int run(self, str text) except -1

    @cython.locals(
        counts=cython.uint, first=cython.uint, last=cython.uint, word=cython.uint, key=Py_ssize_t,
        left=Py_ssize_t, move=Py_ssize_t, first_arc=Py_ssize_t, first_end=Py_ssize_t, length=Py_ssize_t,
    )
    cdef int visit(self, Py_ssize_t state, Py_ssize_t at, Py_ssize_t written, int cost, int depth) except -1

    @cython.locals(middle=Py_ssize_t)
    cdef inline Py_ssize_t search(self, Py_ssize_t low, Py_ssize_t high, unsigned int letter) except -1

    @cython.locals(state=Py_ssize_t)
    cdef inline Py_ssize_t target(self, Py_ssize_t at) except -1

    cdef inline Py_ssize_t write(self, Py_ssize_t text, Py_ssize_t written) except -1

    @cython.locals(
        move=Py_ssize_t, last_text=Py_ssize_t, length=Py_ssize_t, word=cython.uint, result=str, reading=Reading
    )
    cdef int finish(self, Py_ssize_t first, Py_ssize_t end, Py_ssize_t written, int cost) except -1


@cython.locals(walk=_Walk)
cdef _Walk _new_walk(Transducer transducer, list found)


@cython.locals(walk=_Walk, found=list)
cdef list _run(Transducer transducer, str text, str given, bytes wanted)


@cython.locals(place=Py_ssize_t, index=Py_ssize_t, old=Reading)
cdef int _insert(list readings, Reading new) except -1
