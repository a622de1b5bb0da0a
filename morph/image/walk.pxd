cimport cython

from morph.reading cimport Reading

cdef int MAX_DEPTH, MAX_BYTES
cdef double _COST_UNIT


@cython.final
cdef class Alphabet:
    cdef Py_ssize_t size
    cdef const unsigned int[::1] utf8
    cdef unsigned int[::1] lookahead
    cdef unsigned short[::1] keys
    cdef const unsigned char[::1] matches


@cython.final
cdef class Transducer:
    cdef const unsigned int[::1] words
    cdef Alphabet alphabet
    cdef list tags

    cpdef list analyze(self, str form, str shown)

    @cython.locals(readings=list)
    cpdef list generate(self, str lemma, bytes wanted)


@cython.final
cdef class _Walk:
    cdef Transducer transducer
    cdef Alphabet alphabet
    cdef str text, given
    cdef bytes wanted
    cdef bytearray output
    cdef list found

    @cython.locals(
        key=Py_ssize_t, ahead=cython.uint, counts=cython.uint, labels=cython.uint, arc=Py_ssize_t,
        first_reading=Py_ssize_t, first_tag=Py_ssize_t, row=Py_ssize_t, target=Py_ssize_t, length=Py_ssize_t,
    )
    cdef int visit(self, Py_ssize_t state, Py_ssize_t at, Py_ssize_t written, int cost, int depth) except -1

    @cython.locals(code=Py_ssize_t)
    cdef inline Py_ssize_t key_at(self, Py_ssize_t at) except -1

    @cython.locals(encoded=cython.uint)
    cdef inline Py_ssize_t write(self, unsigned int letter, Py_ssize_t written) except -1

    @cython.locals(index=Py_ssize_t, word=cython.uint, result=str, reading=Reading)
    cdef int finish(self, Py_ssize_t first, Py_ssize_t end, Py_ssize_t written, int cost) except -1


@cython.locals(walk=_Walk)
cdef list _run(Transducer transducer, str text, str given, bytes wanted)


@cython.locals(place=Py_ssize_t, index=Py_ssize_t, old=Reading)
cdef int _insert(list readings, Reading new) except -1
