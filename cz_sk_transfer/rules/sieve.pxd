cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.words cimport Output, Side, Word

cdef Py_ssize_t CACHE_SIZE


@cython.final
cdef class Sieve:
    cdef set _listed
    cdef list _sets
    cdef dict _bounds, _kinds

    cdef bytearray none(self)

    @cython.locals(bits=bytes, at=Py_ssize_t)
    cdef sift(self, Word word, bytearray present)

    @cython.locals(source=Side, output=Output, kind=tuple, bits=bytes)
    cdef bytes _of_kind(self, Word word)

    @cython.locals(bits=bytearray, number=Py_ssize_t, words=WordSet)
    cdef bytes _ask(self, Word word)

    cdef str _form(self, Side side)

    cdef str _lemma(self, Side side)
