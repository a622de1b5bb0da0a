import pytest


def test_inflect_takes_arguments_and_lines(run_morph):
    assert (
        run_morph("inflect", "Jana Nováková", "pan Král", "--case", "5").stdout
        == "Jano Nováková\npane Králi\n"
    )
    assert (
        run_morph("inflect", "--preposition", "v", input="Zlín\n\nBrno\r\n").stdout == "ve Zlíně\n\nv Brně\n"
    )
    assert run_morph("inflect", "nová zpráva", "--count", "5").stdout == "nových zpráv\n"


def test_a_line_with_no_such_form_stays_and_is_reported(run_morph):
    result = run_morph("inflect", "--case", "2", input="rychle\nhouska\n")
    assert (result.exit_code, result.stdout) == (1, "rychle\nhousky\n")
    assert "<stdin>:1" in result.stderr


def test_a_column_of_a_table(run_morph, write_file):
    rows = 'id;Jméno;pohlaví\r\n#1;Nikola Petrů;ž\r\n"a;b";Nikola Petrů;M\r\n007;;\r\n'
    table = write_file("people.csv", rows, encoding="cp1250")
    options = ["--column", "jméno", "--gender-column", "pohlaví", "--into", "komu", "--case", "3"]
    assert run_morph("inflect", "--csv", table, *options).stdout.splitlines() == [
        "id;Jméno;pohlaví;komu",
        "#1;Nikola Petrů;ž;Nikole Petrů",
        '"a;b";Nikola Petrů;M;Nikolovi Petrů',
        "007;;;",
    ]


def test_a_column_by_number_has_no_heading(run_morph):
    result = run_morph("inflect", "--csv", "-", "--column", "2", "--case", "5", input="1,Petr\n2,Eva\n")
    assert result.stdout == "1,Petře\n2,Evo\n"


@pytest.mark.parametrize(
    ("rows", "cause"),
    [("a,b\n", "no column 'name'"), ('name\n"Jan\n', ":2: a quotation"), ("name,b\n1,2,3\n", "3 cells")],
)
def test_a_bad_table(run_morph, rows, cause):
    result = run_morph("inflect", "--csv", "-", "--column", "name", "--case", "5", input=rows)
    assert result.exit_code == 1
    assert cause in result.stderr


def test_spell(run_morph):
    assert run_morph("spell", "21", "--ordinal", "--gender", "F", "--case", "2").stdout == "dvacáté první\n"
    assert run_morph("spell", "-5", "2 000").stdout == "minus pět\ndva tisíce\n"
    assert "<stdin>:2: '1,5' is not" in run_morph("spell", input="1\n1,5\n").stderr


def test_restore_and_tag(run_morph):
    assert run_morph("restore", input="Dobry den,\n  dekuji.").stdout == "Dobrý den,\n  děkuji."
    assert run_morph("tag", "--restore-diacritics", input="Pekar pece.").stdout.startswith(
        "Pekar\tpekař\tNNMS1"
    )
