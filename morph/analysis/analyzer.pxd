cimport cython

from morph.image.ranking cimport new_reading
from morph.image.walk cimport FormReader

cdef Py_ssize_t CACHE_SIZE, LONGEST_CACHED, BATCH


@cython.final
cdef class Analyzer:
    cdef FormReader lexicon
    cdef object own_words, guesser
    cdef dict cache, lemmas

    @cython.locals(cached=tuple, readings=list)
    cpdef list analyze(self, str form)

    @cython.locals(lemmas=list, is_lexicon_alone=bint, first=Py_ssize_t, batch=list, found=list, at=Py_ssize_t, form=str)
    cpdef list lemmatize(self, list forms)

    cdef str first_lemma(self, str form)

    @cython.locals(readings=list)
    cdef list look_up(self, str word, str shown)

    cpdef list known(self, str word)

    @cython.locals(readings=list, word=str)
    cdef list read(self, str form)


cdef int _remember(dict cache, str form, object result) except -1


cdef bint _is_roman(str word) except -1
