cimport cython

from cz_sk_transfer.words cimport Word


@cython.locals(item=Py_ssize_t, word=Word)
cdef list _words(list match, tuple items)


@cython.locals(word=Word)
cdef object _shared(list words, tuple positions)


@cython.locals(at=Py_ssize_t, changes=str)
cdef str _copied(tuple positions, str model, str tag)
