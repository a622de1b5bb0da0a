"""Time us and the peers in one run, from Python, on one core, with results read.

Each figure is the median of runs in fresh processes. Cold is the first pass over the text, and
warm the second of three. docs/measurements.md says where the peers' files come from.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import click

import morph
from scripts.library.benchmarks import comparisons, workloads
from scripts.library.benchmarks.workloads import Peers
from scripts.library.parsing import peer

Folder = click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path)
PARTS = ("analysis", "lemmas", "generation", "tagging", "parsing", "translation", "start", "scaling")


@click.command(help=__doc__)
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option("--data", type=Folder, required=True, help="Holds parallel/dev and tagged/train.")
@click.option("--peers", "folder", type=Folder, required=True, help="Holds their dictionaries, at any depth.")
@click.option("--release", type=Folder, help="A built checkout of a release, to time beside this one.")
@click.option(
    "--parse", "language", type=click.Choice(["cs", "sk"]), default="cs", help="The language to parse."
)
@click.option(
    "--train/--no-train", default=True, help="Train a missing model of UDPipe, or leave UDPipe out."
)
@click.option("--runs", default=5, show_default=True)
def main(
    parts: tuple[str, ...],
    data: Path,
    folder: Path,
    release: Path | None,
    language: str,
    train: bool,
    runs: int,
) -> None:
    parts = parts or PARTS
    if release and not (release / "morph").is_dir():
        raise click.BadParameter(f"{release} is no checkout of this project", param_hint="--release")
    peers = Peers(
        next(folder.rglob("*.w-lt")), next(folder.rglob("*.dict")), folder / "czech.udpipe", release
    )
    text = _text(data, "cs")
    tokens = [token for sentence in morph.load("cs").tag(text) for token in sentence]
    words = [token.form for token in tokens if token.form.isalpha()]
    if "analysis" in parts:
        comparisons.analysis(words, peers, runs)
    if "lemmas" in parts:
        comparisons.lemmas(words, peers, runs)
    if "generation" in parts:
        comparisons.generation(tokens, peers, runs)
    if "tagging" in parts:
        if train and not peers.udpipe.exists():
            workloads.train_udpipe(sorted(data.glob("tagged/train/cs_*.conllu")), peers.udpipe)
        comparisons.tagging(text, len(tokens), peers, runs)
    if "parsing" in parts:
        parser = folder / f"{language}.udpipe"
        if train and not parser.exists():
            peer.train(sorted(data.glob(f"tagged/train/{language}_*.conllu")), parser)
        comparisons.parsing(_text(data, language), language, parser, runs)
    if "translation" in parts:
        comparisons.translation(text, len(tokens), peers, runs)
    with tempfile.TemporaryDirectory() as scratch:
        if "start" in parts:
            comparisons.start(Path(scratch), peers, runs)
        if "scaling" in parts:
            comparisons.scaling(text, Path(scratch))


def _text(data: Path, language: str) -> str:
    return "".join(
        path.read_text(encoding="utf-8") for path in sorted(data.glob(f"parallel/dev/*.{language}"))
    )


if __name__ == "__main__":
    main()
