cimport cython

from morph.tagger.linear.history cimport History
from morph.tagger.linear.outline cimport outline
from morph.tagger.linear.search cimport Search
from morph.tagger.linear.words cimport Candidate, Word


@cython.locals(at=Py_ssize_t)
cpdef list verdicts(Search search, list words, list chosen, double unit)

@cython.locals(candidate=Candidate, points=cython.longlong, odds=double, own=double, others=double, second_odds=double)
cdef object _verdict(Word word, chosen, list behind, double unit)

@cython.locals(at=Py_ssize_t, index=Py_ssize_t, width=Py_ssize_t, step=History, before=History)
cdef list _shortfalls(Search search, list words)

cdef Py_ssize_t _place(list beam, History step) except -1
