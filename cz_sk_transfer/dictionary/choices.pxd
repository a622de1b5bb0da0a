cimport cython

from cz_sk_transfer.dictionary.entries cimport Sense, keys_of
from cz_sk_transfer.generation cimport Generation
from cz_sk_transfer.words cimport Output, Side, Target
from morph.reading cimport Reading

cdef Py_ssize_t CACHE_SIZE, STEM

include "morph/hints.pxi"


@cython.final
cdef class Choice:
    cdef readonly Side side
    cdef readonly Target target
    cdef readonly Output output
    cdef readonly str tag, lemma_key, form_key
    cdef readonly tuple senses, doubts, own_terms
    cdef readonly dict terms


@cython.final
cdef class Choices:
    cdef object _tag_is, _senses_of, _fallback
    cdef Generation _generation
    cdef dict _terms, _own_terms, _known

    @cython.locals(key=tuple, choice=Choice)
    cpdef Choice of(self, Reading reading)

    @cython.locals(choice=Choice, side=Side, entry=Reading, senses=list, sense=Sense)
    cdef Choice _choose(self, Reading reading)

    @cython.locals(form=str, lemma=str, tag=str, senses=list)
    cdef tuple _entry(self, Reading reading, Side side)

    @cython.locals(s=Sense)
    cdef list _senses(self, str bare, str lemma, str tag)


cdef dict _merged(dict terms, dict more)
