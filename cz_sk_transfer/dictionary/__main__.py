"""Compile the dictionaries of the pairs named, or of all, and check each of their lines."""

import sys

from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.pair import load_pair, pairs
from morph import MorphError

try:
    for name in sys.argv[1:] or pairs():
        Dictionary(load_pair(name), rebuild=True)
except MorphError as error:
    sys.exit(str(error))
