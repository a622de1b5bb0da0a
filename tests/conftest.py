from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

import morph
import morph.cli

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cs():
    return morph.load("cs")


@pytest.fixture(scope="session")
def sk():
    return morph.load("sk")


@pytest.fixture(scope="session")
def polish_sources():
    return Path(__file__).parents[1] / "docs/polish"


@pytest.fixture(scope="session")
def polish_model(polish_sources, tmp_path_factory, run_morph):
    path = tmp_path_factory.mktemp("polish") / "pl.morph"
    assert run_morph("compile", polish_sources, "-o", path).exit_code == 0
    return path


@pytest.fixture(scope="session")
def run_morph():
    def run(*arguments, input=None):
        return CliRunner().invoke(
            morph.cli.main, list(map(str, arguments)), input=input, catch_exceptions=False
        )

    return run


@pytest.fixture
def write_file(tmp_path):
    def write(name, text, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    return write
