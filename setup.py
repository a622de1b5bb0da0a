"""What pyproject.toml cannot say: the compiled loops, and the data that the build makes."""

from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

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

setup(ext_modules=extensions)
