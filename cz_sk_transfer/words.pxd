cimport cython

from morph.reading cimport Reading

include "morph/hints.pxi"


@cython.final
cdef class Part:
    cdef readonly str text, tag, space


@cython.final
cdef class Target:
    cdef readonly tuple parts, government
    cdef readonly object head
    cdef readonly str origin, changes, clitic
    cdef readonly frozenset marks


cdef class Side:
    cdef readonly str text, lemma, tag, lower, bare
    cdef unsigned long long inside, outside

    cdef fill(self, str text, str lemma, str tag)


cdef class Output(Side):
    cdef readonly str origin, own_tag
    cdef bytes bits


@cython.final
cdef class Word:
    cdef public Reading source
    cdef public Py_ssize_t first, last, leans
    cdef public bint is_edge
    cdef public Word previous, next, head
    cdef public list dependents
    cdef public tuple relations, alternatives
    cdef public Side source_side
    cdef public Output output
    cdef public str tag
    cdef bytes bits
    cdef public frozenset marks
    cdef public Target target

    cpdef Side side(self, bint on_target)

    cpdef bint is_gone(self)

    cpdef attach(self, Word head, tuple relations)

    @cython.locals(word=Word)
    cpdef bint is_within(self, Word top)


@cython.final
cdef class Sentence:
    cdef readonly Word start, end
    cdef readonly list words, fired

    @cython.locals(left=Word, word=Word)
    cdef _link(self, Sentence after)

    @cython.locals(head=Py_ssize_t, word=Word)
    cdef _attach(self, object tree)

    @cython.locals(words=list, word=Word)
    cpdef list in_order(self)

    @cython.locals(word=Word)
    cpdef release(self)


cdef Word NO_WORD


cpdef Word first_conjunct(Word word)
