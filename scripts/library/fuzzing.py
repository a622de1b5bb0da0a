"""Mutated samples for each of our parsers."""

from __future__ import annotations

import io
import random
import signal
import tempfile
import traceback
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, partial
from itertools import count
from pathlib import Path
from typing import NamedTuple

import morph
from morph.compiler.build import compile_model
from morph.corpus import read_corpus
from morph.files import read_table
from morph.image.container import Container, write_container
from morph.image.layout import FORMAT_VERSION, KIND
from morph.resources import data_path
from morph.sources import Grammar, Sources, read_entries
from morph.tagger.rules import RuleSet
from morph.valency import derive, format_entries
from scripts.library import document_samples as documents

POLISH = Path(__file__).parents[2] / "docs/polish"
HANG_SECONDS = 20
SAMPLE_BYTES = 3000
TRIES = ("entries", "lemma-suffixes")  # read by marisa-trie, which trusts them
INSERTS = [*(bytes([byte]) for byte in b"[]^.?+/=<>{}(),-#:|*\\ \t\n\r\x00\xff09"), "ř".encode(), b"none"]
CSTS = "<s>\n<f cap>Housky<MMl>houska<MMt>NNFP1-----A----<MDl>houska<MDt>NNFP4-----A----\n<D>\n<d>&amp;\n"


class Target(NamedTuple):
    sample: Callable[[random.Random, Path], bytes]
    use: Callable[[Path], object]


def mutated(data: bytes, chooser: random.Random) -> bytes:
    result = bytearray(data)
    for _ in range(chooser.choice((1, 1, 2, 5))):
        at, source = chooser.randint(0, len(result)), chooser.randint(0, len(result))
        insert = chooser.choice(
            [b"", chooser.choice(INSERTS), result[source : source + chooser.randint(1, 30)]]
        )
        result[at : at + chooser.choice((0, 1, 1, 8))] = insert
    return bytes(result)


def text(*samples: str) -> Callable[[random.Random, Path], bytes]:
    return lambda chooser, _: mutated(chooser.choice(samples).encode(), chooser)


def head_of(path: Path) -> Callable[[random.Random, Path], bytes]:
    return lambda chooser, _: mutated(
        path.read_bytes()[:SAMPLE_BYTES].rpartition(b"\n\n")[0] or _lines(path), chooser
    )


def _lines(path: Path) -> bytes:
    return path.read_bytes()[:SAMPLE_BYTES].rpartition(b"\n")[0]


@cache
def _model(folder: Path) -> Container:
    compile_model(Sources((POLISH,)), folder / "sample")
    return Container(folder / "sample", KIND, FORMAT_VERSION)


def damaged_image(chooser: random.Random, folder: Path) -> bytes:
    """Half of them with their checksums made right, or nothing but the checksum would be tried."""
    model = _model(folder)
    if chooser.random() < 0.5:
        return mutated(model.path.read_bytes(), chooser)
    sections = {name: bytes(model.section(name)) for name in model.names}
    name = chooser.choice([name for name in sections if name not in TRIES])
    write_container(
        folder / "draft", KIND, FORMAT_VERSION, sections | {name: mutated(sections[name], chooser)}
    )
    return (folder / "draft").read_bytes()


def use_image(path: Path) -> object:
    model = morph.load(path)
    return (
        model.analyze("matce"),
        model.analyze("niestara"),
        model.analyze("nog", restore_diacritics=True),
        model.lemmatize(["Nóg", "szybami"]),
        model.generate("matka"),
        model.generate("xa", guess=True),
    )


def use_paradigms(path: Path) -> object:
    grammar = Grammar.read([path])
    grammar.check()
    return [list(grammar.inflect(entry).forms()) for entry in read_entries(POLISH / "polish.lex")]


def use_rules(path: Path) -> object:
    return RuleSet.read([path]).apply(
        list(map(morph.load("cs").analyze, ["Se", "se", "starou", "ženou", "."]))
    )


def damaged_workbook(chooser: random.Random, folder: Path) -> bytes:
    """Mostly in one of its parts, since the archive's checksums catch the rest."""
    damaged = chooser.choice([*documents.WORKBOOK, "the archive"])
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, part in documents.WORKBOOK.items():
            archive.writestr(name, mutated(part.encode(), chooser) if name == damaged else part)
    return packed.getvalue() if damaged in documents.WORKBOOK else mutated(packed.getvalue(), chooser)


TARGETS = {
    "patterns": Target(
        text("NN[^FM]P[14]..?--A---1", "NFS4A-1"),
        lambda path: morph.load("cs").generate("houska", path.read_text(errors="replace")),
    ),
    "paradigms": Target(
        lambda chooser, _: mutated((POLISH / "polish.par").read_bytes(), chooser), use_paradigms
    ),
    "lexicon": Target(
        text("xa žena ...P[23]+=xů/6,main+a ...S5=none\n", "blob-1 like dům\n", "zlat dělat aspect=N\n"),
        lambda path: morph.load("cs", lexicon=path).generate("xa"),
    ),
    "brief": Target(
        head_of(data_path("lexicon/cs/valency/verbs.brief")),
        lambda path: format_entries(derive(path).adjectives, "verbose"),
    ),
    "rules": Target(head_of(data_path("paradigms/cs/rules/safe.rules")), use_rules),
    "csts": Target(text(CSTS * 2), lambda path: list(read_corpus(path, "csts"))),
    "images": Target(damaged_image, use_image),
    "messages": Target(text(documents.MESSAGE), documents.use_message),
    "recognition": Target(text(*documents.TEXTS.values()), documents.use_recognition),
    "xlsx": Target(damaged_workbook, partial(documents.use_document, "xlsx")),
    "xlsx-table": Target(damaged_workbook, lambda path: list(read_table(path))),
    **{
        format: Target(text(sample), partial(documents.use_document, format))
        for format, sample in documents.TEXTS.items()
    },
}


def _hang(*_: object) -> None:
    raise TimeoutError("no answer")


def trials(name: str, seed: int) -> Iterator[str | None]:
    """Endless; each is None, or the input and traceback of a fault."""
    chooser, target = random.Random(seed), TARGETS[name]
    signal.signal(signal.SIGALRM, _hang)
    with tempfile.TemporaryDirectory() as folder:
        for number in count():
            # A new file each time, since an earlier one may still be mapped.
            (path := Path(folder, str(number))).write_bytes(data := target.sample(chooser, Path(folder)))
            fault = None
            signal.alarm(HANG_SECONDS)
            try:
                with suppress(morph.MorphError):
                    target.use(path)
            except Exception:
                fault = f"{data[:SAMPLE_BYTES]!r}\n{traceback.format_exc()}"
            signal.alarm(0)
            path.unlink()
            yield fault
