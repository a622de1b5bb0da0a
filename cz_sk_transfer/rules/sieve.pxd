cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.words cimport Output, Side, Word

cdef Py_ssize_t CACHE_SIZE


@cython.final
cdef class Sieve:
    cdef set _listed
    cdef list _sets
    cdef dict _bounds, _kinds

    @cython.locals(source=Side, output=Output, kind=tuple, answers=tuple)
    cdef object sift(self, Word word)

    @cython.locals(flags=bytearray, bits=bytearray, number=Py_ssize_t, words=WordSet)
    cdef tuple _ask(self, Word word)

    cdef str _form(self, Side side)

    cdef str _lemma(self, Side side)
