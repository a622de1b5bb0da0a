from itertools import islice

import pytest

pytest.importorskip("pynini")

from scripts.library.fuzzing import TARGETS, trials


@pytest.mark.parametrize("name", TARGETS)
def test_mutated_input_raises_only_our_errors(name):
    assert list(filter(None, islice(trials(name, seed=1), 60))) == []
