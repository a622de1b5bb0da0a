from cz_sk_transfer.dictionary.entries cimport Sense
from cz_sk_transfer.words cimport Part, Target

include "morph/hints.pxi"
