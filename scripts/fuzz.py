"""Feed our parsers mutated samples. Anything but a result or a MorphError is a fault, and so is a hang."""

from __future__ import annotations

import time

import click

from scripts.library.fuzzing import TARGETS, trials


@click.command(help=__doc__)
@click.argument("names", nargs=-1, type=click.Choice(list(TARGETS)))
@click.option("--seconds", default=180, show_default=True, help="For each parser.")
@click.option("--seed", default=0, show_default=True)
def main(names: tuple[str, ...], seconds: int, seed: int) -> None:
    faults: dict[str, str] = {}  # one for each place in the code
    for name in names or TARGETS:
        deadline = time.monotonic() + seconds
        for number, fault in enumerate(trials(name, seed), 1):
            if fault:
                faults.setdefault(fault[fault.rindex('  File "') :].partition("\n")[0], fault)
            if time.monotonic() > deadline:
                click.echo(f"{name}: {number} inputs; {len(faults)} faults so far")
                break
    click.echo("\n".join(faults.values()), nl=False)
    raise SystemExit(bool(faults))


if __name__ == "__main__":
    main()
