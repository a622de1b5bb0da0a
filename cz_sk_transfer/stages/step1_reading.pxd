cimport cython

from morph.reading cimport Token


@cython.locals(index=Py_ssize_t, token=Token)
cdef list _odd_words(list tokens, frozenset listed)
