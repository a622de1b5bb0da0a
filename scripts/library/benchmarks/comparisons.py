"""The parts of the benchmark, each of which prints its table."""

from __future__ import annotations

import statistics
import sys
from collections.abc import Callable
from functools import partial
from itertools import product
from operator import truediv
from pathlib import Path

import morph
from morph.lemmas import bare_lemma
from scripts.library.benchmarks import workloads
from scripts.library.benchmarks.processes import System, cost_of, installed, three_passes
from scripts.library.benchmarks.workloads import Peers, Work

Systems = dict[str, System]
UDPIPE_SHARE = 10  # it has no cache, so one sentence in so many gives its speed


def compare(title: str, systems: Systems, runs: int) -> None:
    """The systems take turns, so that a slow moment of the machine hits all alike."""
    speeds: dict[str, list[list[float]]] = {name: [] for name in systems}
    for _ in range(runs):
        for name, system in systems.items():
            speeds[name].append(three_passes(system))
    print(title)
    for name, passes in speeds.items():
        cold, warm, overall = map(statistics.median, zip(*passes, strict=True))
        print(f"  {name:32}{cold:12,.0f} cold{warm:12,.0f} warm{overall:12,.0f} in three passes")
    ours = [name for name in systems if name.startswith("ours")]
    for own, other in product(ours, [name for name in systems if name not in ours]):
        cold, warm, overall = _ratios(speeds[own], speeds[other])
        print(f"  {own} / {other}: {cold:.2f} cold, {warm:.2f} warm, {overall:.2f} in three passes")


def _ratios(own: list[list[float]], other: list[list[float]]) -> list[float]:
    """Turn by turn, as the machine's speed drifts more between turns than within one."""
    turns = [map(truediv, *turn) for turn in zip(own, other, strict=True)]
    return list(map(statistics.median, zip(*turns, strict=True)))


def _ours(prepare: Callable[[], Work], peers: Peers, note: str = "") -> Systems:
    """The same work for this checkout and for the release."""
    release = {f"the release{note}": System(prepare, peers.release)} if peers.release else {}
    return {f"ours{note}": System(prepare), **release}


def analysis(words: list[str], peers: Peers, runs: int) -> None:
    for title, sample in (("running text", words), ("distinct words", list(dict.fromkeys(words)))):
        systems = {
            **_ours(partial(workloads.our_analysis, sample, guess=False), peers),
            **_ours(partial(workloads.our_analysis, sample, guess=True), peers, ", with the guesser"),
            "Majka": System(partial(workloads.majka_analysis, sample, peers)),
            "MorphoDiTa": System(partial(workloads.morphodita_analysis, sample, peers)),
        }
        compare(f"analysis of {title}, words/s ({len(sample):,})", systems, runs)


def lemmas(words: list[str], peers: Peers, runs: int) -> None:
    sample = list(dict.fromkeys(words))
    systems = {
        "ours": System(partial(workloads.our_lemmas, sample, guess=False)),
        "ours, with the guesser": System(partial(workloads.our_lemmas, sample, guess=True)),
        "Majka": System(partial(workloads.majka_lemmas, sample, peers)),
    }
    compare(f"one lemma for each of the distinct words, words/s ({len(sample):,})", systems, runs)


def generation(tokens: list[morph.Token], peers: Peers, runs: int) -> None:
    known = [token for token in tokens if token.source == "lexicon" and token.tag[0] in "NAV"]
    forms = list(dict.fromkeys((bare_lemma(token.lemma), token.tag) for token in known))
    forms = workloads.known_to_morphodita(forms, peers)
    paradigms = list(dict.fromkeys((lemma, "") for lemma, _ in forms))
    for title, requests in (("one form", forms), ("a whole paradigm", paradigms)):
        systems = {
            **_ours(partial(workloads.our_generation, requests), peers),
            "MorphoDiTa": System(partial(workloads.morphodita_generation, requests, peers)),
        }
        compare(f"generation of {title}, calls/s ({len(requests):,})", systems, runs)


def tagging(text: str, tokens: int, peers: Peers, runs: int) -> None:
    systems = _ours(partial(workloads.our_tagging, text, tokens), peers)
    if peers.udpipe.exists():
        systems["UDPipe 1"] = System(partial(workloads.udpipe_tagging, text, tokens, peers))
    compare(f"tagging of raw text, tokens/s ({tokens:,})", systems, runs)


def parsing(text: str, language: str, udpipe: Path, runs: int) -> None:
    sentences = [[token.form for token in tokens] for tokens in morph.load(language).tag(text)]
    systems = {
        "ours": System(partial(workloads.our_parsing, sentences, language, parse=True)),
        "our tagging alone": System(partial(workloads.our_parsing, sentences, language, parse=False)),
    }
    if udpipe.exists():
        systems["UDPipe 1"] = System(partial(workloads.udpipe_parsing, sentences[::UDPIPE_SHARE], udpipe))
    compare(
        f"tagging and parsing of {language} tokens, tokens/s ({sum(map(len, sentences)):,})", systems, runs
    )


def translation(text: str, tokens: int, peers: Peers, runs: int) -> None:
    systems = _ours(partial(workloads.our_translation, text, tokens), peers)
    compare(f"translation of raw text, tokens/s ({tokens:,})", systems, runs)


def report(title: str, command: list[str], runs: int) -> None:
    seconds, megabytes = cost_of(command, runs)
    print(f"  {title:44}{seconds:8.3f} s{megabytes:6.0f} MB")


def start(folder: Path, peers: Peers, runs: int) -> None:
    (sentence := folder / "sentence").write_text("Pekař peče housky.\n", encoding="utf-8")
    print("whole process")
    report('python -c "import click"', [sys.executable, "-c", "import click"], 5 * runs)
    for title, command in (
        ("morph analyze housky", [installed("morph"), "analyze", "housky"]),
        ("translate cs-sk, one sentence", [installed("translate"), "cs-sk", str(sentence)]),
    ):
        report(title, command, 5 * runs)
        if peers.release:
            report(f"{title}, the release", ["env", f"PYTHONPATH={peers.release}", *command], 5 * runs)


def scaling(text: str, folder: Path) -> None:
    print("whole process, on the text repeated (so mostly warm)")
    for command in ([installed("morph"), "tag"], [installed("translate"), "cs-sk"]):
        for times, jobs in ((5, 1), (50, 1), (50, 2)):
            (source := folder / "text").write_text(text * times, encoding="utf-8")
            title = f"{Path(command[0]).name} {command[1]}, {times} times, --jobs {jobs}"
            report(title, [*command, "--jobs", str(jobs), str(source)], 1)
