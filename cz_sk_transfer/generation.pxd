cimport cython

from cz_sk_transfer.rules.membership cimport Tags
from cz_sk_transfer.words cimport Output, Part, Target, Word
from morph.reading cimport Reading

cdef Py_ssize_t CACHE_SIZE, NEGATED_START


@cython.final
cdef class Request:
    cdef readonly str before, pattern, after


@cython.final
cdef class Generation:
    cdef readonly object sounds, names, requests
    cdef object _tag_is, _model, _generate
    cdef list _rows, _defaults, _controllers
    cdef dict _forms

    cpdef str first_tag(self, Target target, Reading source)

    @cython.locals(tag=str)
    cpdef retag(self, Word word, str changes)

    @cython.locals(main=Part, part=Part, head=tuple)
    cpdef Output output(self, Target target, str tag, Reading source)

    @cython.locals(key=tuple, inflected=tuple)
    cdef tuple _inflect(self, str lemma, str tag)

    @cython.locals(requests=tuple, inflected=tuple)
    cdef tuple _inflected(self, str lemma, str tag)

    @cython.locals(request=Request, form=str, readings=list, best=Reading)
    cdef tuple _first_form(self, str lemma, str spelling, tuple requests, str tag, bint guess)

    @cython.locals(at=Py_ssize_t, tags=Tags)
    cdef str _agreement(self, str lemma, str own, str asked)


@cython.locals(at=Py_ssize_t, slots=list)
cdef Request _request(str template, str tag)


@cython.locals(index=Py_ssize_t)
cdef str _joined(tuple parts, list words)
