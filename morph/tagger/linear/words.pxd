cimport cython

from morph.reading cimport Reading
from morph.tagger.linear.codes cimport TagCode, code_of, text_hash
from morph.tagger.linear.frame_index cimport FrameIndex

cdef double IMPLAUSIBLE
cdef int SMALL, CAPITALISED, CAPITALS, DIGITS, SYMBOL, MIXED, VERB_BITS, LONGEST_CACHED

include "morph/hints.pxi"


@cython.final
cdef class Candidate:
    cdef readonly Reading reading, as_name
    cdef readonly TagCode code
    cdef int tag, lemma, prefix, cost, lemma_cost, tag_cost
    cdef readonly double excess
    cdef bint is_name
    cdef long long frames, reflexive_frames


@cython.final
cdef class Word:
    cdef readonly tuple candidates
    cdef readonly Candidate best
    cdef int form, initial, ending1, ending2, ending3, shape, rarity, cases, roles, ambiguity, verb_pairs
    cdef bint is_known, is_comma, is_stop
    cdef long long kinds, noun_cells, attribute_cells

    @cython.locals(first=Reading, reading=Reading, lower=str)
    cdef int read(self, list readings, FrameIndex frames) except -1

    @cython.locals(new=Candidate, old=Candidate, twin=Candidate, lemma_excess=double)
    cdef int add(self, list candidates, Reading reading, double least, FrameIndex frames) except -1


@cython.final
cdef class WordMaker:
    cdef object analyze
    cdef FrameIndex frames
    cdef dict cache
    cdef Py_ssize_t cache_size

    @cython.locals(word=Word)
    cpdef list of_forms(self, forms)


@cython.locals(old=Candidate)
cdef Candidate _twin(list candidates, str lemma, bint is_verb)

@cython.locals(lemma=str)
cdef int _read_lemma(Candidate new, FrameIndex frames) except -1

@cython.locals(step=int)
cdef int _step(double cost) except -1
cdef int _shape(str form, str lower) except -1

@cython.locals(name=Candidate, other=Candidate)
cdef int _find_names(list candidates) except -1
