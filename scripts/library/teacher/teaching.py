"""The teacher's whole work in one folder. What is there already is not made again."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import zip_longest
from pathlib import Path

import torch

from morph.files import atomic_write
from scripts.library.tagging import taught
from scripts.library.tagging.labelled import own_text
from scripts.library.teacher import training
from scripts.library.teacher.encoding import Encoding, Item
from scripts.library.teacher.labelling import conllu, label

CHECKPOINT = "teacher.pt"


def teach(data: Path, folder: Path, report: Callable[[str], None]) -> None:
    torch.set_flush_denormal(True)
    folder.mkdir(parents=True, exist_ok=True)
    training.train(data, folder / CHECKPOINT, report)
    network = training.load(folder / CHECKPOINT)
    # The languages take turns, so that a run that is cut short has served both.
    for turn in zip_longest(*(_parts(data, language) for language in taught.SAMPLES)):
        for name, items in filter(None, turn):
            if not (path := folder / f"{name}.conllu").exists():
                with atomic_write(path) as stream:
                    stream.write("".join(conllu(label(network, list(items)))).encode())
                report(f"labelled {path.name}")


def _parts(data: Path, language: str) -> Iterator[tuple[str, Iterator[Item]]]:
    encoding = Encoding(language)
    yield f"{language}-own", map(encoding.labelled, own_text(language))
    for number, part in enumerate(taught.parts(data, language), 1):
        yield f"{language}-{number:02}", map(encoding.plain, part)
