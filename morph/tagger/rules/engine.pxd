cimport cython

from morph.tagger.rules.program cimport Action, CompiledRule, Connector, Step
from morph.tagger.rules.states cimport State, States, Word

cdef Py_ssize_t _REACH
cdef unsigned long long _ALL_CELLS


@cython.locals(sentence=_Sentence, group=Py_ssize_t, index=Py_ssize_t, word=Word, result=list)
cpdef list run(States cache, list lattice, list trace)


@cython.final
cdef class _Sentence:
    cdef States cache
    cdef list lattice, trace, words, states
    cdef set flagged
    cdef bytearray settled, seen_left, seen_right
    cdef Py_ssize_t size, anchor, resume
    cdef Py_ssize_t[16] starts, ends
    cdef unsigned int[16] failures

    @cython.locals(word=Word)
    cdef int load(self) except -1

    @cython.locals(done=Py_ssize_t, state=State, rule=CompiledRule, action=Action)
    cdef int settle(self, Py_ssize_t group) except -1

    @cython.locals(state=State, rule=CompiledRule, connector=Connector, anchor=Py_ssize_t, found=list)
    cpdef list links(self)

    @cython.locals(item=cython.uchar, at=Py_ssize_t, head=Py_ssize_t, state=State)
    cdef int connect(self, CompiledRule rule, Connector connector, list found) except -1

    @cython.locals(item=Py_ssize_t, guard=Action)
    cdef bint matches(self, CompiledRule rule) except -1

    @cython.locals(count=Py_ssize_t, start=Py_ssize_t)
    cdef bint follow(self, Step step, int distance, int direction) except -1

    @cython.locals(at=Py_ssize_t, seen=bytearray, state=State)
    cdef inline int fits(self, Py_ssize_t condition, int distance, int direction) except -1

    @cython.locals(item=cython.uchar, at=Py_ssize_t, state=State, common=cython.ulonglong)
    cdef unsigned long long common_cells(self, Action action) except? 0

    @cython.locals(item=cython.uchar, at=Py_ssize_t, state=State, common=cython.ulonglong)
    cdef int perform(self, CompiledRule rule, Action action) except -1

    @cython.locals(other=Py_ssize_t)
    cdef int change(self, CompiledRule rule, Py_ssize_t at, State state) except -1

    @cython.locals(word=Word, old=State)
    cdef int record(self, list trace, str name, Py_ssize_t at, State state) except -1
