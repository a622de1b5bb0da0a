"""Translate the text of a document and leave the rest of it as it is.

A format's module reads paragraphs as runs of text. `runs` has each paragraph translated whole, and shares the
result out among its runs. Text formats are then patched in place (`splicing`), XML formats through a tree.
"""

from cz_sk_transfer.documents.formats import FORMATS, PLAIN_TEXT, format_of, translate_document

__all__ = ["FORMATS", "PLAIN_TEXT", "format_of", "translate_document"]
