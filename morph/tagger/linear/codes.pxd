cimport cython

cdef dict _codes


@cython.final
cdef class TagCode:
    cdef readonly int tag, pos, subpos, gender, number, case, person, variant, role, pairs, cases
    cdef bint is_attribute, is_head, is_noun, is_relative, is_reflexive, is_quantifier, is_preposition
    cdef bint is_verb, is_finite, is_passive, is_infinitive
    cdef bint is_adverb, is_coordinator, is_subordinator, is_punctuation
    cdef readonly long long cells, case_cells


cpdef TagCode code_of(str tag)

cpdef int text_hash(str text, Py_ssize_t start) except -1

@cython.locals(value=cython.longlong, index=Py_ssize_t)
cpdef int span_hash(str text, Py_ssize_t start, Py_ssize_t end) except -1
