import pytest

from morph.errors import FileError, FormatError
from morph.tagger.rules import RuleSet

RULE = "rule r\nx: any\ndelete V from x\n"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("x: N", 1, "expected rule, let or include"),
        ("rule two words", 1, "expected: rule NAME"),
        (RULE + RULE, 4, "there is a rule r already"),
        ("rule r\nx: N", 1, "has no delete, keep, unify or connect"),
        ("rule r\nx*: N\nkeep N in x", 1, "needs an item without"),
        ("rule r\nx: N\nx: V", 3, "has an item 'x' already"),
        ("rule r\n" + "_: N\n" * 17, 18, "at most 16 items"),
        ("rule r\nx: N\nremove V from x", 3, "found 'remove'"),
        ("rule r\nx: N\ndelete V", 3, "expected: delete READINGS from ITEMS"),
        ("rule r\nx: N\ndelete V from y", 3, "no item 'y'"),
        ("rule r\nx: N\nunify x in colour", 3, "'colour' is no category"),
        ("rule r\nx: N\nunify x in gender case person", 3, "cannot agree at once"),
        ("rule r\nx: pes", 2, "'pes' is not defined"),
        ("rule r\nx: N V", 2, "expected an operator before 'V'"),
        ("rule r\nx: N &", 2, "the line ends"),
        ("rule r\nx: (N | V", 2, "never closed"),
        ('rule r\nx: "pes', 2, "cannot read"),
        ('rule r\nx: ""', 2, "lists no words"),
        ("rule r\nx: /(/", 2, "bad regular expression"),
        ("rule r\nx: N[12", 2, "bad pattern"),
        ("rule r\nx: " + "(" * 5000, 2, "nested too deeply"),
        ("let a = N\nlet a = V", 2, "defined already"),
        ("let all = N", 1, "no keyword"),
        ("let a = some N", 1, "expected a set of readings"),
        ("let a = N \\", 1, "ends after a backslash"),
        ("include missing.rules", 1, "no file 'missing.rules'"),
    ],
)
def test_errors_name_the_line_and_the_cause(tmp_path, text, line, cause):
    path = tmp_path / "bad.rules"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(FormatError) as caught:
        RuleSet.read([path])
    assert caught.value.place == (str(path), line)
    assert cause in caught.value.cause


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(FileError, match=r"none\.rules"):
        RuleSet.read([tmp_path / "none.rules"])


def test_files_may_include_each_other_and_each_is_read_once(tmp_path):
    (tmp_path / "a.rules").write_text("include b.rules\nrule r\nx: any\ndelete verb from x")
    (tmp_path / "b.rules").write_text("include a.rules\nlet verb = V")
    assert len(RuleSet.read([tmp_path / "a.rules", tmp_path / "b.rules"])) == 1


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_from_windows_with_tabs_comments_and_continued_lines(tmp_path, encoding):
    path = tmp_path / "a.rules"
    path.write_bytes('rule\tčí # whose\r\n\tx:\t"čí \\\r\n\t\tčího"\r\n\tkeep P in x\r\n'.encode(encoding))
    (rule,) = RuleSet.read([path]).rules
    assert (rule.name, rule.items[0].condition.operands[0].text) == ("čí", "čí čího")
