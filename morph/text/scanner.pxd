cimport cython


@cython.locals(after=Py_ssize_t)
cpdef list token_spans(str text, Py_ssize_t start, Py_ssize_t end)

cpdef list spaced_spans(str text, Py_ssize_t start, Py_ssize_t end)

cpdef Py_ssize_t next_stop(str text, Py_ssize_t start) except -2

@cython.locals(start=Py_ssize_t, end=Py_ssize_t)
cpdef list forms_at(str text, list spans)

cpdef list tokens_at(list readings, list spans)

@cython.locals(mark=Py_UCS4, following=Py_UCS4, is_alone=bint)
cdef Py_ssize_t _plain_end(str text, Py_ssize_t start, Py_ssize_t end) except -1

cdef bint _is_closing(Py_UCS4 mark) noexcept
