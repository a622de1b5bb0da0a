cimport cython

from morph.image.walk cimport Transducer


@cython.final
cdef class Generator:
    cdef Transducer transducer
    cdef dict homonyms
    cdef object lemmas_of, own_words, own_forms, select, patterns

    @cython.locals(is_plain=bint, attempts=list, attempt=Py_ssize_t, found=list)
    cpdef list generate(self, str lemma, tuple requests)

    @cython.locals(found=list)
    cdef list merged(self, str lemma, str request, Py_ssize_t attempt)
