"""Translation between close languages, by lemma, tag and rules over the tree.

>>> import cz_sk_transfer
>>> cz_sk_transfer.translate("Pekař peče housky.")
'Pekár pečie žemle.'
"""

import morph.clashes  # noqa: F401 - first, as it checks that `morph` is ours
from cz_sk_transfer.pair import pairs
from cz_sk_transfer.results import Doubt, Replacement, Step
from cz_sk_transfer.translator import Translator, translate

__all__ = ["Doubt", "Replacement", "Step", "Translator", "pairs", "translate"]
