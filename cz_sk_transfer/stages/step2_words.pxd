cimport cython

from cz_sk_transfer.dictionary.choices cimport Choice, Choices
from cz_sk_transfer.dictionary.entries cimport Sense, Term
from cz_sk_transfer.generation cimport Generation
from cz_sk_transfer.rules.membership cimport WordSet
from cz_sk_transfer.rules.patterns cimport find
from cz_sk_transfer.words cimport Sentence, Target, Word

cdef Py_ssize_t MANY_SENSES, LONGEST_GAP


@cython.final
cdef class Lexicon:
    cdef object _tag_is, _dictionary
    cdef Generation _generation
    cdef Choices _choices
    cdef WordSet _parting_head, _parting
    cdef dict _clitic_searches, _clitic_targets

    @cython.locals(sentence=Sentence, own=list, word=Word, choice=Choice, index=Py_ssize_t, clitics=dict)
    cpdef apply(self, list paragraph)

    @cython.locals(choices=list, word=Word, choice=Choice)
    cdef list _start(self, Sentence sentence)

    @cython.locals(clitic=Word, claimed=Word, sense=Sense)
    cdef Word _choose_sense(self, Word word, Choice choice)

    cdef _give(self, Word word, Target target)

    @cython.locals(choice=Choice, index=Py_ssize_t, second=Py_ssize_t, term=Term)
    cdef _choose_term(self, Word word, list words, list choices, dict clitics)

    @cython.locals(terms=list)
    cdef list _terms(self, Choice first, Choice second)

    @cython.locals(length=Py_ssize_t, between=Word)
    cdef Py_ssize_t _gap(self, Word word) except -1

    @cython.locals(word=Word)
    cdef bint _fits(self, Term term, list found, list words, list choices) except -1

    cdef Word _find_clitic(self, Word word, str clitic)


cdef bint _applies(Sense sense, Word word, Word clitic) except -1
