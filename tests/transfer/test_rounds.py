"""The revised rounds: ordinary text with its translation minimally revised.

Some lines are known misses, and a retrained tagger flips a few others, so a pair is held to a share of them.
"""

from pathlib import Path

import pytest

from cz_sk_transfer import Translator

ROUNDS = Path(__file__).with_name("rounds")
LEAST_EXACT = {"cs-sk": 0.92, "sk-cs": 0.93, "cs-pl": 0.77}


@pytest.mark.parametrize("pair", LEAST_EXACT)
def test_the_share_of_lines_that_need_no_edit(pair):
    tables = [
        path.read_text(encoding="utf-8").splitlines()[1:] for path in sorted(ROUNDS.glob(f"*.{pair}.tsv"))
    ]
    rows = [line.split("\t")[1:] for lines in tables for line in lines]
    translator = Translator(pair=pair)
    misses = [source for source, *answers in rows if translator.translate(source, "sentences") not in answers]
    assert len(misses) <= (1 - LEAST_EXACT[pair]) * len(rows), "\n".join(misses)
