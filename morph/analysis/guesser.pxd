cimport cython

from morph.analysis.analogy cimport Analogy
from morph.analysis.compounds cimport Compounds
from morph.image.ranking cimport insert, new_reading
from morph.reading cimport Reading

cdef Py_ssize_t LONGEST_ABBREVIATION, LEAST_AFTER_PREFIX, MOST_READINGS
cdef double RECASED_COST, TELLING_COST


@cython.final
cdef class Guesser:
    cdef readonly Compounds compounds
    cdef readonly Analogy analogy
    cdef object endings
    cdef list prefixes

    @cython.locals(readings=list, found=list, name=str)
    cpdef list analyze(self, str word, str shown)

    @cython.locals(found=list, taken=str, before=str, lower=str, letters=str, r=Reading)
    cdef list with_prefixes(self, str word, str shown, object cost, tuple used)


@cython.locals(best=list, reading=Reading, last=Reading)
cdef list _best(list readings)
