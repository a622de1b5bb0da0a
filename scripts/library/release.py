"""The steps of a release. Nothing reaches the output folder unless all of them succeed."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

import click

ROOT = Path(__file__).parents[2]
LARGEST_WHEEL = 50_000_000
# What a wheel needs beside itself, pynini aside.
DEPENDENCIES = ("click", "marisa-trie")
# These would let the checkout, or an outdated image, stand in for what is released.
HIDDEN_VARIABLES = ("PYTHONPATH", "MORPH_REBUILD", "MORPH_PURE_PYTHON")


def release(out: Path) -> list[Path]:
    with TemporaryDirectory() as name:
        work = Path(name)
        sdist = _build("--sdist", ROOT, work / "sdist")
        native = _build("--wheel", _unpacked(sdist, work / "native-source"), work / "native")
        _check_loops(native)
        pure = _build("--wheel", _unpacked(sdist, work / "pure-source"), work / "pure", MORPH_PURE_PYTHON="1")
        wheels = [_manylinux(native, work / "manylinux") if sys.platform == "linux" else native, pure]
        for number, wheel in enumerate(wheels):
            _try(wheel, work / f"environment{number}")
        out.mkdir(parents=True, exist_ok=True)
        return [Path(shutil.copy(path, out)) for path in (sdist, *wheels)]


def _run(*command: str | Path, **variables: str) -> None:
    environment = {name: value for name, value in os.environ.items() if name not in HIDDEN_VARIABLES}
    # auditwheel looks for patchelf on the PATH.
    environment["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        command, env=environment | variables, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False
    )
    if done.returncode:
        output = done.stdout.decode(errors="replace")
        raise click.ClickException(f"{' '.join(map(str, command))} failed:\n{output}")


def _only(folder: Path) -> Path:
    [path] = folder.iterdir()
    return path


def _build(kind: str, source: Path, folder: Path, **variables: str) -> Path:
    click.echo(f"Building the {folder.name} package...", err=True)
    _run(sys.executable, "-P", "-m", "build", kind, "--outdir", folder, source, **variables)
    return _only(folder)


def _unpacked(sdist: Path, folder: Path) -> Path:
    shutil.unpack_archive(sdist, folder)
    return _only(folder)


def _check_loops(wheel: Path) -> None:
    """A user's build goes on without a loop that does not compile. A release must not."""
    with zipfile.ZipFile(wheel) as archive:
        compiled = {name.partition(".")[0] for name in archive.namelist() if name.endswith((".so", ".pyd"))}
    declarations = (
        path for package in ("morph", "cz_sk_transfer") for path in (ROOT / package).rglob("*.pxd")
    )
    if missing := {path.relative_to(ROOT).with_suffix("").as_posix() for path in declarations} - compiled:
        raise click.ClickException(f"these loops did not compile: {', '.join(sorted(missing))}")


def _manylinux(wheel: Path, folder: Path) -> Path:
    _run(sys.executable, "-m", "auditwheel", "repair", "--wheel-dir", folder, wheel)
    return _only(folder)


def _try(wheel: Path, environment: Path) -> None:
    """In a new environment, with no pynini."""
    click.echo(f"Trying {wheel.name}...", err=True)
    if wheel.stat().st_size > LARGEST_WHEEL:
        raise click.ClickException(f"{wheel.name} is over {LARGEST_WHEEL:,} bytes")
    python = environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    _run(sys.executable, "-m", "venv", environment)
    _run(python, "-m", "pip", "install", "--no-deps", wheel, *DEPENDENCIES)
    _run(python, ROOT / "tests/installing/installed.py")
