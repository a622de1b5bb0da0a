cimport cython

cdef int OTHER, NOMINATIVE, GENITIVE, DATIVE, ACCUSATIVE, NOMINAL, ADJECTIVE, NUMERAL, ADVERB
cdef int PREPOSITIONAL, PREPOSITION, RELATIVE, REFLEXIVE, INFINITIVE, PASSIVE
cdef int FINITE, AUXILIARY, SUBORDINATOR, COORDINATOR, COMMA, QUOTE, BRACKET, DASH, STOP
cdef int MASK, ENDING
cdef dict _tags, MARKS


@cython.final
cdef class Tag:
    cdef int whole, pos, part, kind, case, genders, numbers, person


@cython.final
cdef class Word:
    cdef int tag, case, genders, numbers, person
    cdef int index, kind, pos, part, form, lemma, ending, shape, previous, following
    cdef int marker, joint, bit, marked_bit
    cdef int verbs, commas, joints, enclosed, outline, next_verb, next_noun, verbs_left
    cdef bint is_relative

    cdef void begin(self, Tag tag) noexcept

    @cython.locals(case=int, number=int, gender=int, person=int)
    cdef int agreement(self, Word other) noexcept


cdef Word _BLANK

@cython.locals(
    tag=Tag, word=Word, form=str, lemma=str, length=Py_ssize_t, at=Py_ssize_t,
    first=Py_UCS4, last=Py_UCS4, initial=Py_UCS4,
)
cdef Word _word(reading)

cdef int _shape(bint is_title, bint is_name, bint ends_upper, bint is_number, bint is_letter) noexcept

@cython.locals(before=Word, word=Word, at=Py_ssize_t)
cdef void _look_back(list words)

@cython.locals(after=Word, word=Word, at=Py_ssize_t)
cdef void _look_ahead(list words)

@cython.locals(value=int, letter=Py_UCS4)
cdef int text_hash(str text) noexcept

@cython.locals(value=cython.longlong)
cdef int mix(long long first, long long second) noexcept
