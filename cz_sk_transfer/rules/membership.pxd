cimport cython

from cz_sk_transfer.words cimport Side, Word

cdef Py_ssize_t ASCII, _GENDER, _NUMBER, _LENGTH
cdef unsigned char ACCEPTED, REFUSED


cdef class WordSet:
    cdef readonly Py_ssize_t cost
    cdef readonly bint looks_closer
    cdef readonly str kind
    cdef readonly tuple operands
    cdef public tuple recipe

    cdef bint has(self, Word word) except -1


cpdef bint holds(WordSet words, Word word) except -1


cdef class Series(WordSet):
    cdef readonly bint is_all

    @cython.locals(operand=WordSet)
    cdef bint has(self, Word word) except -1


cdef class Complement(WordSet):
    cdef readonly WordSet operand

    cdef bint has(self, Word word) except -1


cdef class Sifted(WordSet):
    cdef readonly Py_ssize_t bit

    cdef bint has(self, Word word) except -1


cdef class Tags(WordSet):
    cdef readonly object pattern
    cdef bint on_target, accepts_qw
    cdef bytes positions
    cdef bytearray answers

    cdef bint has(self, Word word) except -1

    @cython.locals(row=Py_ssize_t, position=Py_ssize_t, code=Py_ssize_t, cell=Py_ssize_t, is_accepted=bint)
    cpdef bint matches(self, str tag) except -1


cdef class Listed(WordSet):
    cdef readonly frozenset listed
    cdef readonly bint on_target, of_lemma

    @cython.locals(side=Side)
    cdef bint has(self, Word word) except -1


cdef class Remembered(WordSet):
    cdef bint on_target
    cdef unsigned long long bit

    @cython.locals(side=Side)
    cdef bint has(self, Word word) except -1

    cdef bint ask(self, Side side) except -1


cdef class Shaped(Remembered):
    cdef str expression
    cdef object matches
    cdef bint of_lemma

    cdef bint ask(self, Side side) except -1


cdef class Attributed(Remembered):
    cdef str mark
    cdef object marks_of
    cdef bint of_names

    @cython.locals(is_name=bint)
    cdef bint ask(self, Side side) except -1


cdef class Guessed(WordSet):
    cdef bint has(self, Word word) except -1


cdef class Related(WordSet):
    cdef str relation, prefix

    @cython.locals(relation=str)
    cdef bint has(self, Word word) except -1


cdef class Marked(WordSet):
    cdef str mark

    cdef bint has(self, Word word) except -1


cdef bint _is_among(str mark, frozenset marks) except -1


cdef class Originating(Marked):
    cdef bint has(self, Word word) except -1


cdef class Governing(WordSet):
    cdef bint has(self, Word word) except -1


cdef class Changed(WordSet):
    cdef Py_ssize_t position

    @cython.locals(old=Py_UCS4, new=Py_UCS4)
    cdef bint has(self, Word word) except -1
