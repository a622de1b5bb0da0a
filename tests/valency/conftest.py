import pytest


@pytest.fixture
def write(tmp_path):
    """Write lines to a file, and give its path."""

    def write_lines(*lines, name="verbs.brief"):
        path = tmp_path / name
        path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        return str(path)

    return write_lines
