import pytest
from click.testing import CliRunner

import cz_sk_transfer.cli
from cz_sk_transfer import Translator
from morph import Reading
from morph.tags import Pattern


@pytest.fixture(scope="session")
def translator():
    return Translator()


@pytest.fixture(scope="session")
def tagged(cs):
    """Readings for `form/pattern form/pattern`, so that a test does not hang on the tagger."""

    def reading(word):
        form, _, pattern = word.partition("/")
        fitting = [r for r in cs.analyze(form) if Pattern(pattern).matches(r.tag)]
        assert fitting, f"{form} has no reading {pattern}"
        return Reading(form, fitting[0].lemma, fitting[0].tag, source=fitting[0].source)

    return lambda text: [reading(word) for word in text.split()]


@pytest.fixture(scope="session")
def transfer(translator, tagged):
    return lambda text: " ".join(reading.form for reading in translator.transfer(tagged(text)))


@pytest.fixture(scope="session")
def run_translate():
    def run(*arguments, input=None):
        return CliRunner().invoke(
            cz_sk_transfer.cli.main, list(map(str, arguments)), input=input, catch_exceptions=False
        )

    return run
