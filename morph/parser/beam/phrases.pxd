cimport cython

from morph.parser.beam.words cimport Word

cdef int MOST_COUNTED
cdef Word _BLANK


@cython.final
cdef class Phrase:
    cdef Word head, start, end, relative
    cdef int marker, joint, sign, lefts, rights, left_kinds, right_kinds
    cdef int first, first_lemma, second, last, last_lemma, before_last

    cdef void begin(self, Word word) noexcept

    @cython.locals(flags=int)
    cdef int signature(self) noexcept

    cdef void copy_from(self, Phrase other) noexcept

    @cython.locals(word=Word)
    cdef void add_left(self, Phrase dependent) noexcept

    cdef void add_right(self, Phrase dependent) noexcept
    cdef int bit(self) noexcept
