cimport cython

from morph.parser.beam.phrases cimport Phrase
from morph.parser.beam.sheet cimport Sheet
from morph.parser.beam.table cimport Desk, Learner, Table
from morph.parser.beam.words cimport Word

cdef int SHIFT, LEFT, RIGHT, SWAP, ACTIONS, REST, BOUND_BONUS


@cython.final
cdef class Stack:
    cdef Phrase phrase
    cdef Stack below
    cdef int size


cdef Stack _EMPTY

@cython.locals(empty=Stack)
cdef Stack _empty_stack()


@cython.final
cdef class State:
    cdef Stack stack, swapped
    cdef State previous
    cdef int position, swaps, action
    cdef long long score
    cdef bint is_right


@cython.final
cdef class Search:
    cdef Desk desk
    cdef list states, stacks, phrases, bound
    cdef Py_ssize_t states_used, stacks_used, phrases_used, beam_start, beam_end
    cdef int length, swaps, width, kept
    cdef long long margin
    cdef long long[::1] best_scores
    cdef int[::1] best_moves

    @cython.locals(word=Word, state=State)
    cdef State start(self, list words, list bound)

    @cython.locals(heads=list, state=State, stack=Stack)
    cpdef list heads(self, list words, list bound)

    @cython.locals(
        right=State, worst_right=State, worst=State, best=State,
        step=Py_ssize_t, action=int, violation=cython.longlong, shared=int,
    )
    cpdef bint learn(self, list words, bytes actions, Learner learner, int handicap) except -1

    cdef int reward(self, State state, Learner learner, int amount, int shared) except -1
    cdef int steps(self, State state) noexcept

    cdef bint has_input(self, State state) noexcept

    @cython.locals(number=Py_ssize_t, state=State)
    cdef bint all_finished(self) except -1

    @cython.locals(
        number=Py_ssize_t, state=State, new=State, stack=Stack, action=int, score=cython.longlong
    )
    cdef State advance(self, int right_action, int handicap)

    @cython.locals(stack=Stack, in_order=bint)
    cdef bint allows(self, State state, int action) noexcept

    @cython.locals(head=int, dependent=int, wanted=int)
    cdef int bonus(self, Stack stack, int action) except 1

    @cython.locals(at=Py_ssize_t)
    cdef void offer(self, long long score, int move) noexcept

    @cython.locals(new=State, stack=Stack, phrase=Phrase)
    cdef State apply(self, State state, int action, long long score)

    @cython.locals(new=Stack)
    cdef Stack push(self, Stack below, Phrase phrase)

    cdef State spare_state(self)
    cdef Phrase spare_phrase(self)

    @cython.locals(swapped=Stack, phrase=Phrase)
    cdef Word ahead(self, State state, int distance)

    @cython.locals(sheet=Sheet, stack=Stack, top=Phrase, second=Phrase, third=Phrase)
    cdef void describe(self, State state) noexcept
