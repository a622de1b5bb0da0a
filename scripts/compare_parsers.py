"""Print UAS and LAS of our parsers and of UDPipe 1 on treebanks, whose names start with their language.

\b
    python -m scripts.compare_parsers DATA MODELS TREEBANK...

UDPipe's models are kept in the folder MODELS. One that is missing is trained on DATA/tagged/train.
It needs the extra `benchmark`.
"""

from __future__ import annotations

from collections import defaultdict
from pathlib import Path

import click

import morph
from morph.corpus import read_corpus
from morph.corpus.treebank import tree_of
from morph.parser.evaluation import TreeEvaluation
from scripts.library.parsing import peer

OUR_PARSERS = {"cs": ("statistical", "bound"), "sk": ("statistical",)}


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("models", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("treebanks", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
def main(data: Path, models: Path, treebanks: tuple[Path, ...]) -> None:
    for treebank in treebanks:
        language = treebank.name[:2]
        model, udpipe = morph.load(language), models / f"{language}.udpipe"
        if not udpipe.exists():
            peer.train(sorted(data.glob(f"tagged/train/{language}_*.conllu")), udpipe)
        scores: dict[str, TreeEvaluation] = defaultdict(TreeEvaluation)
        for sentence, theirs in zip(read_corpus(treebank), peer.parsed(udpipe, treebank), strict=True):
            gold, tokens = tree_of(sentence) or [], model.tag_words(sentence.forms)
            for name in OUR_PARSERS[language]:
                scores[name].add(model.attach(tokens, parser=name), gold)
            scores["UDPipe 1"].add(tree_of(theirs) or [], gold)
        for name, score in scores.items():
            figures = score.figures()
            print(treebank.stem, name, figures["tokens"], figures["uas"], figures["las"], sep="\t")


if __name__ == "__main__":
    main()
