"""What pyproject.toml cannot say: the compiled loops, and the data that the build makes."""

import os
import platform
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build import build
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

PAIRS = sorted(path.parent.name for path in Path("paradigms").glob("*-*/tags.tsv"))
LANGUAGES = sorted({language for pair in PAIRS for language in pair.split("-")})
IMAGES = Path("morph/data")
# Run time reads these folders too, but for the files that the images are compiled from.
TEXT_DATA = ("paradigms", "lexicon", "weights")
COMPILED_AWAY = shutil.ignore_patterns(
    "*.par", "*.lex", "*.heads", "*.counting", "*-frequencies.tsv", "induction"
)
IS_SDIST = Path("PKG-INFO").exists()  # which brings its images, so that it needs no pynini
IS_PURE = os.environ.get("MORPH_PURE_PYTHON") == "1"
PIP_HAS_PYNINI = (sys.platform, platform.machine()) == ("linux", "x86_64")
STARTED = time.monotonic()


def tell(news: str) -> None:
    """pip hides a build's output unless it is given -v, so this goes to the terminal if there is one."""
    line = f"czsk-morph: {news} ({time.monotonic() - STARTED:.0f} s)\n"
    with suppress(OSError), open("CONOUT$" if os.name == "nt" else "/dev/tty", "w") as terminal:  # noqa: PTH123
        terminal.write(f"\r\x1b[K  {line}" if os.name != "nt" else f"\n  {line}")
        return
    sys.stderr.write(line)


def compile_image(what: str, code: str) -> None:
    """Loading compiles what is missing or stale."""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise SystemExit(f"{done.stderr}\n{what} could not be compiled; see docs/installing.md")
    tell(f"{what} is ready")


@cache
def make_images() -> None:
    if IS_SDIST:
        return
    tell(f"compiling {len(LANGUAGES)} models and {len(PAIRS)} dictionaries, which takes a few minutes")
    with ThreadPoolExecutor(len(LANGUAGES) + len(PAIRS)) as pool:
        models = {
            name: pool.submit(compile_image, f"the {name} model", f"import morph; morph.load({name!r})")
            for name in LANGUAGES
        }

        def compile_dictionary(pair: str) -> None:
            for language in pair.split("-"):
                models[language].result()
            compile_image(
                f"the {pair} dictionary", f"import cz_sk_transfer as t; t.Translator(pair={pair!r})"
            )

        list(pool.map(compile_dictionary, PAIRS))


class LoopsFirst(build):
    sub_commands = sorted(build.sub_commands, key=lambda command: command[0] != "build_ext")


class LoopsBesideImages(build_ext):
    """Cython keeps to one core, and so does a model, so they share the time."""

    def build_extensions(self) -> None:
        with ThreadPoolExecutor(1) as beside:
            images = beside.submit(make_images)
            directives = {"annotation_typing": False, "language_level": 3}
            translated = cythonize(self.extensions, build_dir="build", compiler_directives=directives)
            c_files = {extension.name: extension.sources for extension in translated}
            for extension in self.extensions:
                extension.sources = c_files[extension.name]
            tell(f"compiling {len(self.extensions)} loops")
            super().build_extensions()
            built = sum(Path(self.get_ext_fullpath(each.name)).exists() for each in self.extensions)
            tell("the loops are ready" if built else "no C compiler works, so the loops will run as Python")
            images.result()


class BuildWithData(build_py):
    def run(self) -> None:
        make_images()
        super().run()
        if not self.editable_mode:
            target = self.build_lib / IMAGES
            shutil.rmtree(target, ignore_errors=True)
            shutil.copytree(IMAGES, target)
            for folder in TEXT_DATA:
                shutil.copytree(folder, target / folder, ignore=COMPILED_AWAY)
            for pair in PAIRS:
                for table in list((target / "lexicon" / pair).rglob("*.tsv")):
                    table.unlink()


class SdistWithImages(sdist):
    def run(self) -> None:
        make_images()
        super().run()


# Each module with a .pxd is compiled. Without a C compiler it runs as the plain Python that it is.
loops = [
    Extension(
        ".".join(path.with_suffix("").parts),
        [path.with_suffix(".py").as_posix()],
        optional=True,
        # Debugging data would be most of the wheel, and -O3 makes the build longer.
        extra_compile_args=[] if sys.platform == "win32" else ["-g0", "-O2"],
    )
    for package in ("morph", "cz_sk_transfer")
    for path in sorted(Path(package).rglob("*.pxd"))
]

setup(
    ext_modules=[] if IS_PURE else loops,
    setup_requires=["pynini>=2.1.6"] if PIP_HAS_PYNINI and not IS_SDIST else [],
    cmdclass={
        "build": LoopsFirst,
        "build_ext": LoopsBesideImages,
        "build_py": BuildWithData,
        "sdist": SdistWithImages,
    },
    options={"build_ext": {"parallel": True}},
)
