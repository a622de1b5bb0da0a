cimport cython

from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.words cimport Output, Side, Target, Word
from morph.circuit cimport Circuit, copy_bits
from morph.reading cimport Reading

cdef Py_ssize_t CACHE_SIZE


@cython.final
cdef class Sieve:
    cdef Circuit _circuit
    cdef object _wires
    cdef list _tag_leaves, _mark_leaves, _listed
    cdef dict _added, _faster, _bounds, _by_tags, _by_marks, _answers

    cpdef bytearray no_bits(self)

    @cython.locals(bits=bytes, at=Py_ssize_t)
    cpdef sift(self, Word word, bytearray present)

    @cython.locals(source=Reading, target=Target, output=Output, bits=bytes)
    cdef bytes _bits(self, Word word)


@cython.locals(leaf=WordSet)
cdef object _holding(list leaves, Word word, dict known, tuple key)


cdef object _with_lists(object leaves, Side side, dict forms, dict lemmas)
