"""What pyproject.toml cannot say: the compiled loops, and the data that the build makes."""

import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

PAIRS = [path.parent.name for path in Path("paradigms").glob("*-*/tags.tsv")]
IMAGES = Path("morph/data")
# Run time reads these folders too, but for the files that the images are compiled from.
TEXT_DATA = ("paradigms", "lexicon", "weights")
COMPILED_AWAY = shutil.ignore_patterns(
    "*.par", "*.lex", "*.heads", "*.counting", "*-frequencies.tsv", "induction"
)


def make_images() -> None:
    """Loading compiles what is missing or stale. An sdist brings its images, so that it needs no pynini."""
    if Path("PKG-INFO").exists():
        return

    def run(code: str) -> None:
        subprocess.run([sys.executable, "-c", code], check=True)

    with ThreadPoolExecutor() as pool:
        list(pool.map(run, [f"import morph; morph.load({language!r})" for language in ("cs", "sk", "pl")]))
        list(pool.map(run, [f"import cz_sk_transfer as t; t.Translator(pair={pair!r})" for pair in PAIRS]))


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
extensions = cythonize(
    [
        Extension(".".join(path.with_suffix("").parts), [str(path.with_suffix(".py"))])
        for package in ("morph", "cz_sk_transfer")
        for path in sorted(Path(package).rglob("*.pxd"))
    ],
    build_dir="build",
    compiler_directives={"annotation_typing": False, "language_level": 3},
)
for extension in extensions:
    extension.optional = True
    if sys.platform != "win32":
        extension.extra_compile_args = ["-g0"]  # debugging data would be most of the wheel

setup(
    ext_modules=extensions,
    cmdclass={"build_py": BuildWithData, "sdist": SdistWithImages},
    options={"build_ext": {"parallel": True}},
)
