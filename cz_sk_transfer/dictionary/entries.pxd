cimport cython

from cz_sk_transfer.rules.membership cimport Tags
from cz_sk_transfer.words cimport Part, Side, Target, Word

include "morph/hints.pxi"


@cython.final
cdef class Sense:
    cdef readonly str lemma, clitic
    cdef readonly Tags tags
    cdef readonly Target target
    cdef readonly list conditions
    cdef readonly bint is_doubt, needs_context


cpdef tuple keys_of(Side side)


@cython.final
cdef class Term:
    cdef readonly tuple source
    cdef readonly object head
    cdef readonly Target target
    cdef readonly str clitic
    cdef readonly list keys

    @cython.locals(index=Py_ssize_t, part=Part, word=Word)
    cpdef bint matches(self, list words, object tag_is) except -1
