import io
import os
import sys

import pytest

from morph.errors import FileError
from morph.files import Progress, atomic_write, progress


def test_a_failure_leaves_the_old_file_and_no_draft(tmp_path):
    path = tmp_path / "a"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_write(path) as stream:
        stream.write(b"new")
        raise KeyboardInterrupt
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.skipif(os.name != "posix", reason="links and modes")
def test_a_link_and_the_mode_survive(tmp_path):
    path, link = tmp_path / "a", tmp_path / "link"
    path.touch(0o600)
    link.symlink_to(path)
    with atomic_write(link) as stream:
        stream.write(b"new")
    assert (path.read_text(), path.stat().st_mode & 0o777, link.is_symlink()) == ("new", 0o600, True)


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(FileError, match="No such file"), atomic_write(tmp_path / "none" / "a"):
        pass


@pytest.mark.parametrize(("is_terminal", "shown"), [(True, "\ra: 50 %\r\r       \r"), (False, "")])
def test_progress_shows_on_a_terminal_only(monkeypatch, is_terminal, shown):
    screen = io.StringIO()
    screen.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(progress, "DELAY_SECONDS", 0)
    with Progress("a", total=4) as meter:
        assert list(meter.track(["č"])) == ["č"]
    assert screen.getvalue() == shown
