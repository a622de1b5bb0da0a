cimport cython

from cz_sk_transfer.words cimport Word


@cython.locals(pieces=list, covered=Py_ssize_t, word=Word)
cdef list _all_in_place(list words, object tokens, object text)


cdef object _in_place(Word word, object written, object tokens, object text)


@cython.locals(host=Word)
cdef object _with_capitals(Word word, object tokens, object text)
