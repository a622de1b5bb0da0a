from cz_sk_transfer.dictionary.entries cimport Sense
from cz_sk_transfer.words cimport Part, Target


cdef Target _target(list packed)
