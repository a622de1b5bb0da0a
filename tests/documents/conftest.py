"""Documents are tested with a word list in the translator's place, so that only their own work shows."""

import pytest

from cz_sk_transfer import Translator
from cz_sk_transfer.documents import Settings, recognise, translate_document
from cz_sk_transfer.documents.edits import Edit
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import apply
from morph.files import Input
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
    pair = "cs-sk"

    def __init__(self, glossary=None, encoding=None, pair="cs-sk", rules=(), words=WORDS):
        self.words = words

    def doubts(self, text, layout="text"):
        return []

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

    def translate(format, content, words=WORDS, pair="cs-sk", align=None, **settings):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        with Input(path) as file:
            align = align or WordList(words=words).align
            pieces = translate_document(file, format, align, Settings(Direction.of(pair), **settings))
            result = b"".join(pieces)
        return result.decode() if isinstance(content, str) else result

    return translate


@pytest.fixture(scope="session")
def translator():
    return Translator()


@pytest.fixture(scope="session")
def check(translated):
    """`«housky»` is a word that must be translated; everything else must stay."""

    def check(format, marked, **settings):
        result = translated(format, marked.replace("«housky»", "housky"), **settings)
        assert result == marked.replace("«housky»", "žemle")

    return check


@pytest.fixture
def recognised(tmp_path):
    def recognised(name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        with Input(tmp_path / name) as file:
            return recognise(file)

    return recognised
