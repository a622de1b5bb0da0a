"""Rebuild the dictionary's image in a checkout: python -m cz_sk_transfer.dictionary"""

from cz_sk_transfer.dictionary.store import build_dictionary

build_dictionary()
