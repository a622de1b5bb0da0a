import pytest

# Number, form, head and relation. The second sentence has an edge that crosses another.
TREES = """
1 Pekař 2 nsubj, 2 peče 0 root, 3 housky 2 obj, 4 . 2 punct
1 Housky 3 obj, 2 chce 0 root, 3 péct 2 xcomp, 4 . 2 punct
1 Nový 2 amod, 2 pekař 3 nsubj, 3 spí 0 root, 4 v 5 case, 5 domě 3 obl, 6 . 3 punct
"""


@pytest.fixture
def treebank(cs, tmp_path):
    blocks = []
    for line in TREES.strip().splitlines():
        rows = [row.split() for row in line.split(", ")]
        tokens = cs.tag_words([row[1] for row in rows])
        blocks += [
            f"{number}\t{form}\t{token.lemma}\t_\t{token.tag}\t_\t{head}\t{relation}\t_\t_\n"
            for (number, form, head, relation), token in zip(rows, tokens, strict=True)
        ]
        blocks.append("\n")
    path = tmp_path / "trees.conllu"
    path.write_text("".join(blocks), encoding="utf-8")
    return path
