"""Fine-tune the teacher, and let it label plain text with readings and trees.

\b
    python -m scripts.teach DATA TAUGHT

It needs the extra `teacher`, and downloads xlm-roberta-base. TAUGHT gets the teacher and the labelled text.
A run that was stopped goes on where it was.
"""

from __future__ import annotations

from functools import partial
from pathlib import Path

import click


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("taught", type=click.Path(file_okay=False, path_type=Path))
def main(data: Path, taught: Path) -> None:
    try:
        from scripts.library.teacher.teaching import teach
    except ModuleNotFoundError as error:
        raise click.ClickException(f'{error.name} is missing: pip install -e ".[teacher]"') from error
    teach(data, taught, partial(click.echo, err=True))


if __name__ == "__main__":
    main()
