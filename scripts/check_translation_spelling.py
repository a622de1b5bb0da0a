"""Translate a Czech file, and report the share of the output's lower-case words that hunspell-sk rejects."""

from __future__ import annotations

import re
from collections import Counter

import click

from cz_sk_transfer import translate
from morph.files import read_text
from scripts.library.measuring.spelling import rejected_by_hunspell

WORD = re.compile(r"[^\W\d_]+")


@click.command(help=__doc__)
@click.argument("file", type=click.Path(exists=True, dir_okay=False))
@click.option("--translated", is_flag=True, help="FILE is Slovak already.")
@click.option("--words", default=0, help="List this many of the rejected words, the most frequent first.")
def main(file: str, translated: bool, words: int) -> None:
    text = read_text(file)
    counts = Counter(filter(str.islower, WORD.findall(text if translated else translate(text))))
    if not counts:
        raise click.ClickException(f"{file}: no lower-case words")
    rejected = Counter({word: counts[word] for word in sorted(rejected_by_hunspell("sk", counts))})
    click.echo(f"{100 * rejected.total() / counts.total():.2f} % of {counts.total()} words rejected")
    for word, count in rejected.most_common(words):
        click.echo(f"{count}\t{word}")


if __name__ == "__main__":
    main()
