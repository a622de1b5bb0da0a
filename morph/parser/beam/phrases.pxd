cimport cython

from morph.parser.beam.words cimport Word

cdef int MOST_COUNTED
cdef Word _BLANK


@cython.final
@cython.no_gc
@cython.freelist(256)
cdef class Phrase:
    cdef Word head, start, end, relative
    cdef int marker, joint, sign, lefts, rights, left_kinds, right_kinds
    cdef int first, first_lemma, second, last, last_lemma, before_last

    @cython.locals(flags=int)
    cdef int signature(self) noexcept

    @cython.locals(new=Phrase)
    cdef Phrase copy(self)

    @cython.locals(new=Phrase, word=Word)
    cdef Phrase with_left(self, Phrase dependent)

    @cython.locals(new=Phrase)
    cdef Phrase with_right(self, Phrase dependent)

    cdef int bit(self) noexcept


cpdef list bare_phrases(list words)

@cython.locals(new=Phrase)
cdef Phrase _bare(Word word)
