"""Programs written against a release keep working: its names, arguments and options are all still there."""

import importlib
import inspect
from functools import reduce
from pathlib import Path

import click
import pytest

import cz_sk_transfer.cli
import morph.cli

LINES = Path(__file__).with_name("released.tsv").read_text(encoding="utf-8").splitlines()
ROWS = [(name, rest.split()) for name, _, rest in (line.partition("\t") for line in LINES if line[0] != "#")]
PROGRAMS = {"morph": morph.cli.main, "translate": cz_sk_transfer.cli.main}


@pytest.mark.parametrize(("name", "arguments"), [row for row in ROWS if ":" in row[0]])
def test_a_python_name(name, arguments):
    module_name, _, path = name.partition(":")
    module = importlib.import_module(module_name)
    assert path.partition(".")[0] in module.__all__
    found = reduce(getattr, path.split("."), module)
    if arguments:
        now = [each for each in inspect.signature(found).parameters.values() if each.name != "self"]
        positional = [argument for argument in arguments if not argument.endswith("=")]
        assert [each.name for each in now[: len(positional)]] == positional
        released = {argument.removesuffix("=") for argument in arguments}
        assert released <= {each.name for each in now}
        added = [each for each in now if each.name not in released and each.kind != each.VAR_KEYWORD]
        assert [each.name for each in added if each.default is each.empty] == []


@pytest.mark.parametrize(("name", "options"), [row for row in ROWS if ":" not in row[0]])
def test_a_command(name, options):
    program, *words = name.split()
    command = reduce(
        lambda group, word: group.get_command(click.Context(group), word), words, PROGRAMS[program]
    )
    assert set(options) <= {flag for each in command.params for flag in (*each.opts, *each.secondary_opts)}
