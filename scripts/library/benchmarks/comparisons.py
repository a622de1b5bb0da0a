"""The parts of the benchmark, each of which prints its table."""

from __future__ import annotations

import multiprocessing
import os
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import morph
from morph.sources import bare_lemma
from scripts.library.benchmarks import workloads
from scripts.library.benchmarks.processes import cost_of, installed
from scripts.library.benchmarks.workloads import Peers, Work

Systems = dict[str, Callable[[], Work]]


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
    print(title)
    for name, passes in speeds.items():
        cold, warm = map(statistics.median, zip(*passes, strict=True))
        print(f"  {name:24}{cold:12,.0f} cold{warm:12,.0f} warm")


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
    print(f"  {title:36}{seconds:8.3f} s{megabytes:6.0f} MB")


def start(folder: Path, runs: int) -> None:
    (sentence := folder / "sentence").write_text("Pekař peče housky.\n", encoding="utf-8")
    print("whole process")
    report('python -c "import click"', [sys.executable, "-c", "import click"], 5 * runs)
    report("morph analyze housky", [installed("morph"), "analyze", "housky"], 5 * runs)
    report("translate cs-sk, one sentence", [installed("translate"), "cs-sk", str(sentence)], 5 * runs)


def scaling(text: str, folder: Path) -> None:
    print("whole process, on the text repeated (so mostly warm)")
    for command in ([installed("morph"), "tag"], [installed("translate"), "cs-sk"]):
        for times, jobs in ((5, 1), (50, 1), (50, 2)):
            (source := folder / "text").write_text(text * times, encoding="utf-8")
            title = f"{Path(command[0]).name} {command[1]}, {times} times, --jobs {jobs}"
            report(title, [*command, "--jobs", str(jobs), str(source)], 1)
