"""Make everything in weights/ again, and the lexicons' frequencies.

\b
    python -m scripts.make_weights DATA TAUGHT

It needs the extra `teacher`. TAUGHT is a folder for the teacher and the text that it labels; where they are
there already, they are used again.
"""

from __future__ import annotations

import subprocess
import sys

import click


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False))
@click.argument("taught", type=click.Path(file_okay=False))
def main(data: str, taught: str) -> None:
    steps = {
        "teach": [data, taught],
        "weigh_lexicons": [taught],
        "train_taggers": [data, taught],
        "train_parsers": [data, taught],
        "train_diacritics": [data],
    }
    # Each step has a process of its own, which opens what the step before has made.
    for script, arguments in steps.items():
        click.echo(f"scripts.{script}", err=True)
        if subprocess.run([sys.executable, "-m", f"scripts.{script}", *arguments], check=False).returncode:
            raise click.ClickException(f"scripts.{script} failed")


if __name__ == "__main__":
    main()
