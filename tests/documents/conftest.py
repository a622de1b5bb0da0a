"""Documents are tested with a word list in the translator's place, so that only their own work shows."""

import pytest

from cz_sk_transfer.documents import translate_document
from cz_sk_transfer.documents.edits import Edit, apply
from morph.text import Tokenizer, clean_form

WORDS = {
    "Pekař": "Pekár",
    "peče": "pečie",
    "housky": "žemle",
    "kůň": "kôň",
    "Otevřít": "Otvoriť",
    "soubor": "súbor",
    "soubory": "súbory",
    "souborů": "súborov",
    "tlustý střevo": "hrubé črevo",
    "vlakové nádraží": "stanica",
    "zda": "či už",
    "pryč": "",
    "s": "so",
    "znaky": '<b>*a*&{\\x}"%',
}


class WordList:
    def __init__(self, glossary=None, encoding=None, words=WORDS):
        self.words = words

    def align(self, text, layout="text"):
        return [
            list(self._edits(text, tokens)) for tokens in Tokenizer.for_language("cs").sentences(text, layout)
        ]

    def translate(self, text, layout="text", mark=False):
        return apply(text, [edit for sentence in self.align(text, layout) for edit in sentence])

    def _edits(self, text, tokens):
        while tokens:
            for length in (2, 1):
                start, end = tokens[0][0], tokens[:length][-1][1]
                key = " ".join(clean_form(text[start:end]).split())
                if key in self.words or length == 1:
                    yield Edit(start, end, self.words.get(key, text[start:end]))
                    tokens = tokens[length:]
                    break


@pytest.fixture(scope="session")
def word_list():
    return WordList


@pytest.fixture(scope="session")
def translated(tmp_path_factory):
    """Text gives text, and bytes give bytes."""
    path = tmp_path_factory.mktemp("documents") / "document"

    def translate(format, content, words=WORDS):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        result = translate_document(path, format, WordList(words=words).align)
        return result.decode() if isinstance(content, str) else result

    return translate
