"""Translate the text of a document and leave the rest of it as it is.

`recognition` names a file's format, and `formats` leads to its module in one of the subpackages. That module
reads paragraphs as runs of text. `common.runs` has each paragraph translated whole, and shares the result out
among its runs. Text formats are then patched in place, and office formats through a tree.
"""

from cz_sk_transfer.documents.formats import FORMATS, PLAIN_TEXT, format_of, translate_document
from cz_sk_transfer.documents.recognition import recognise
from cz_sk_transfer.documents.source import Settings

__all__ = ["FORMATS", "PLAIN_TEXT", "Settings", "format_of", "recognise", "translate_document"]
