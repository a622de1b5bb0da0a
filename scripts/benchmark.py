"""Time us and the peers in one run, from Python, on one core, with results read.

Each figure is the median of runs in fresh processes. Cold is the first pass over the text, and
warm the second. docs/measurements.md says where the peers' files come from.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import click

import morph
from scripts.library.benchmarks import workloads
from scripts.library.benchmarks.comparisons import analysis, generation, scaling, start, tagging
from scripts.library.benchmarks.workloads import Peers

Folder = click.Path(exists=True, file_okay=False, path_type=Path)
PARTS = ("analysis", "generation", "tagging", "start", "scaling")


@click.command(help=__doc__)
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option("--data", type=Folder, required=True, help="Holds parallel/dev and tagged/train.")
@click.option("--peers", "folder", type=Folder, required=True, help="Holds their dictionaries, at any depth.")
@click.option("--runs", default=5, show_default=True)
def main(parts: tuple[str, ...], data: Path, folder: Path, runs: int) -> None:
    parts = parts or PARTS
    peers = Peers(next(folder.rglob("*.w-lt")), next(folder.rglob("*.dict")), folder / "czech.udpipe")
    text = "".join(path.read_text(encoding="utf-8") for path in sorted(data.glob("parallel/dev/*.cs")))
    tokens = [token for sentence in morph.load("cs").tag(text) for token in sentence]
    if "analysis" in parts:
        analysis([token.form for token in tokens if token.form.isalpha()], peers, runs)
    if "generation" in parts:
        generation(tokens, peers, runs)
    if "tagging" in parts:
        if not peers.udpipe.exists():
            workloads.train_udpipe(sorted(data.glob("tagged/train/cs_*.conllu")), peers.udpipe)
        tagging(text, len(tokens), peers, runs)
    with tempfile.TemporaryDirectory() as scratch:
        if "start" in parts:
            start(Path(scratch), runs)
        if "scaling" in parts:
            scaling(text, Path(scratch))


if __name__ == "__main__":
    main()
