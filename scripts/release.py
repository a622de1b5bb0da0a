"""Build a release: the sdist, and from it a manylinux wheel and a pure-Python wheel. Both are then tried."""

from __future__ import annotations

from pathlib import Path

import click

from scripts.library.release import release


@click.command(help=__doc__)
@click.option(
    "-o", "--out", type=click.Path(file_okay=False, path_type=Path), default="dist", show_default=True
)
def main(out: Path) -> None:
    for path in release(out):
        click.echo(f"{path.stat().st_size / 1e6:5.1f} MB  {path}")


if __name__ == "__main__":
    main()
