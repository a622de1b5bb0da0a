"""Czech-to-Slovak translation by lemma and tag.

>>> import cz_sk_transfer
>>> cz_sk_transfer.translate("Pekař peče housky.")
'Pekár pečie žemle.'
"""

from cz_sk_transfer.translator import Translator, translate
from cz_sk_transfer.units import Replacement

__all__ = ["Replacement", "Translator", "translate"]
