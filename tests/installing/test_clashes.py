"""What happens after pip has let another package write over ours, or over translate-toolkit."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def python(folder, *arguments):
    """With the folder's packages in front of the checkout's."""
    environment = os.environ | {"PYTHONPATH": f"{folder}{os.pathsep}{ROOT}"}
    return subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, encoding="utf-8"
    )


@pytest.fixture(scope="module")
def overwritten(tmp_path_factory):
    folder = tmp_path_factory.mktemp("overwritten")
    shutil.copytree(ROOT / "morph", folder / "morph", ignore=shutil.ignore_patterns("data", "*.so", "*.pyc"))
    (folder / "morph/__init__.py").write_text("def flatten(tree): ...\n")
    return folder


@pytest.mark.parametrize("package", ["morph", "cz_sk_transfer"])
def test_a_package_runs_as_a_command(tmp_path, package):
    assert python(tmp_path, "-m", package, "--help").stdout.startswith(f"Usage: python -m {package} ")


@pytest.mark.parametrize("package", ["morph", "cz_sk_transfer"])
def test_a_command_says_it_in_one_line(overwritten, package):
    done = python(overwritten, "-m", package, "--help")
    [line] = done.stderr.splitlines()
    assert (done.returncode, "'morph' has overwritten czsk-morph" in line) == (1, True)


def test_a_program_gets_an_import_error(overwritten):
    last = python(overwritten, "-c", "import cz_sk_transfer").stderr.splitlines()[-1]
    assert last.startswith("ImportError: the unrelated package 'morph'")


def test_an_overwritten_toolkit(tmp_path):
    import cz_sk_transfer

    cz_sk_transfer.Translator()  # a checkout builds its images first
    (tmp_path / "translate").mkdir()
    (tmp_path / "translate/__init__.py").write_text("from .translate import Translator\n")
    (tmp_path / "a.po").write_text('msgid "pes"\nmsgstr ""\n')
    done = python(tmp_path, "-m", "cz_sk_transfer", "cs-sk", "a.po")
    [line] = done.stderr.splitlines()
    assert (done.returncode, "'translate' has overwritten translate-toolkit" in line) == (1, True)
