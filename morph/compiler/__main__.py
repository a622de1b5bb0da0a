"""Rebuild the shipped images in a checkout: python -m morph.compiler [LANGUAGE...]"""

import sys

from morph.resources import LANGUAGES
from morph.shipped import build_image

for language in sys.argv[1:] or LANGUAGES:
    build_image(language)
