cimport cython

from cz_sk_transfer.units cimport Unit
from morph.reading cimport Token


@cython.locals(index=Py_ssize_t, unit=Unit, texts=list, rules=dict, text=str)
cpdef list slovak_texts(units)


@cython.locals(
    index=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t, done=Py_ssize_t, unit=Unit, first=Token, last=Token,
    texts=list, slovak=str, source=str,
)
cpdef list replacements(units, tokens, str text)
