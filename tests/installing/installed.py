"""Use each part of an installed wheel's data. A release and cibuildwheel run this, with no pytest."""

import subprocess
import sys
from pathlib import Path

EXAMPLES = [
    ("morph analyze housky", "", "houska\tNNFP4"),
    ("morph generate -l sk žena NNFP2", "", "žien"),
    ("morph generate -l pl noga NNFP2", "", "nóg"),
    ("morph parse", "Pekař peče housky.", "péci\tVERB"),
    ("morph parse -l sk", "Pekár pečie žemle.", "nsubj"),
    ("morph restore", "Dobry den, dekuji.", "Dobrý den, děkuji."),
    ("morph inflect Nováková --case 3", "", "Novákové"),
    ("morph valency derive -", "čekat <v>hPTc4r{na}", "čekající"),
    ("cz_sk_transfer cs-sk", "Pekař peče housky.", "Pekár pečie žemle."),
    ("cz_sk_transfer sk-cs", "Pekár spí.", "Pekař spí."),
    ("cz_sk_transfer cs-pl", "Pes spí.", "Pies śpi."),
]

if __name__ == "__main__":
    from morph import resources

    assert not resources.IN_CHECKOUT
    assert Path(resources.PACKAGE, "server/page/static/strings/sk.json").exists()
    for command, text, expected in EXAMPLES:
        arguments = [sys.executable, "-P", "-m", *command.split()]
        output = subprocess.check_output(arguments, input=text, encoding="utf-8")
        assert expected in output, (command, output)
