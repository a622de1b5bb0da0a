"""Czech-to-Slovak translation by lemma and tag.

>>> import cz_sk_transfer
>>> cz_sk_transfer.translate("Pekař peče housky.")
'Pekár pečie žemle.'
"""

from cz_sk_transfer.steps import Step
from cz_sk_transfer.translator import Translator, translate
from cz_sk_transfer.units import Replacement

__all__ = ["Replacement", "Step", "Translator", "translate"]
