cimport cython

from morph.image.walk cimport Transducer

cdef Py_ssize_t CACHE_SIZE, LONGEST_CACHED


@cython.final
cdef class Analyzer:
    cdef Transducer transducer
    cdef object own_words, guesser
    cdef dict cache, lemmas

    @cython.locals(cached=tuple, readings=list)
    cpdef list analyze(self, str form)

    @cython.locals(lemmas=list, form=str)
    cpdef list lemmatize(self, list forms)

    @cython.locals(readings=list)
    cpdef list look_up(self, str word, str shown)

    @cython.locals(readings=list, word=str)
    cdef list read(self, str form)


cdef int _remember(dict cache, str form, object result) except -1


cdef bint _is_roman(str word) except -1
