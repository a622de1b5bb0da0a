"""Rebuild the shipped images in a checkout: python -m morph.compiler [cs] [sk]"""

import sys

from morph.resources import LANGUAGES
from morph.shipped import build_image

if not set(sys.argv[1:]) <= set(LANGUAGES):
    sys.exit(__doc__)
for language in sys.argv[1:] or LANGUAGES:
    build_image(language)
