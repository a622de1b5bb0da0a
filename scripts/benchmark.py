"""Time us and the peers in one run, from Python, on one core, with results read.

Each figure is the median of runs in fresh processes. Cold is the first pass over the text, and
warm the second. docs/measurements.md says where the peers' files come from.
"""

from __future__ import annotations

import multiprocessing
import os
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

import morph
from morph.grammar import bare_lemma
from scripts.benchmarks import workloads
from scripts.benchmarks.processes import cost_of, installed
from scripts.benchmarks.workloads import Peers, Work

Systems = dict[str, Callable[[], Work]]
Folder = click.Path(exists=True, file_okay=False, path_type=Path)
PARTS = ("analysis", "generation", "tagging", "start", "scaling")


def _two_passes(prepare: Callable[[], Work]) -> list[float]:
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    work = prepare()
    speeds = []
    for _ in range(2):
        start = time.process_time()
        speeds.append(work() / (time.process_time() - start))
    return speeds


def compare(title: str, systems: Systems, runs: int) -> None:
    """The systems take turns, so that a slow moment of the machine hits all alike."""
    speeds: dict[str, list[list[float]]] = {name: [] for name in systems}
    for _ in range(runs):
        for name, prepare in systems.items():
            with multiprocessing.get_context("spawn").Pool(1) as pool:
                speeds[name].append(pool.apply(_two_passes, (prepare,)))
    click.echo(title)
    for name, passes in speeds.items():
        cold, warm = map(statistics.median, zip(*passes, strict=True))
        click.echo(f"  {name:24}{cold:12,.0f} cold{warm:12,.0f} warm")


def analysis(words: list[str], peers: Peers, runs: int) -> None:
    for title, sample in (("running text", words), ("distinct words", list(dict.fromkeys(words)))):
        systems: Systems = {
            "ours": partial(workloads.our_analysis, sample, guess=False),
            "ours, with the guesser": partial(workloads.our_analysis, sample, guess=True),
            "Majka": partial(workloads.majka_analysis, sample, peers),
            "MorphoDiTa": partial(workloads.morphodita_analysis, sample, peers),
        }
        compare(f"analysis of {title}, words/s ({len(sample):,})", systems, runs)


def generation(tokens: list[morph.Token], peers: Peers, runs: int) -> None:
    known = [token for token in tokens if token.source == "lexicon" and token.tag[0] in "NAV"]
    forms = list(dict.fromkeys((bare_lemma(token.lemma), token.tag) for token in known))
    forms = workloads.known_to_morphodita(forms, peers)
    paradigms = list(dict.fromkeys((lemma, "") for lemma, _ in forms))
    for title, requests in (("one form", forms), ("a whole paradigm", paradigms)):
        systems: Systems = {
            "ours": partial(workloads.our_generation, requests),
            "MorphoDiTa": partial(workloads.morphodita_generation, requests, peers),
        }
        compare(f"generation of {title}, calls/s ({len(requests):,})", systems, runs)


def tagging(text: str, tokens: int, peers: Peers, runs: int) -> None:
    systems: Systems = {
        "our tagging": partial(workloads.our_tagging, text, tokens),
        "UDPipe 1": partial(workloads.udpipe_tagging, text, tokens, peers),
        "our translation": partial(workloads.our_translation, text, tokens),
    }
    compare(f"raw text, tokens/s ({tokens:,})", systems, runs)


def report(title: str, command: list[str], runs: int) -> None:
    seconds, megabytes = cost_of(command, runs)
    click.echo(f"  {title:36}{seconds:8.3f} s{megabytes:6.0f} MB")


def start(folder: Path, runs: int) -> None:
    (sentence := folder / "sentence").write_text("Pekař peče housky.\n", encoding="utf-8")
    click.echo("whole process")
    report('python -c "import click"', [sys.executable, "-c", "import click"], 5 * runs)
    report("morph analyze housky", [installed("morph"), "analyze", "housky"], 5 * runs)
    report("translate cs-sk, one sentence", [installed("translate"), "cs-sk", str(sentence)], 5 * runs)


def scaling(text: str, folder: Path) -> None:
    click.echo("whole process, on the text repeated (so mostly warm)")
    for command in ([installed("morph"), "tag"], [installed("translate"), "cs-sk"]):
        for times, jobs in ((5, 1), (50, 1), (50, 2)):
            (source := folder / "text").write_text(text * times, encoding="utf-8")
            title = f"{Path(command[0]).name} {command[1]}, {times} times, --jobs {jobs}"
            report(title, [*command, "--jobs", str(jobs), str(source)], 1)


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
