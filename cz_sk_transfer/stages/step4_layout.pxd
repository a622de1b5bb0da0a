cimport cython

from cz_sk_transfer.words cimport Word
from morph.reading cimport Token


@cython.locals(pieces=list, covered=Py_ssize_t, word=Word, new=str)
cdef list _all_in_place(list words, list tokens, str text)


@cython.locals(first=Token, last=Token)
cdef (Py_ssize_t, Py_ssize_t) _span(Word word, list tokens)


@cython.locals(start=Py_ssize_t, end=Py_ssize_t)
cdef object _in_place(Word word, str written, list tokens, str text)


@cython.locals(host=Word, new=str, source=str, start=Py_ssize_t, end=Py_ssize_t)
cdef str _with_capitals(Word word, list tokens, str text)
