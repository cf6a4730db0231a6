"""SJ/T 11223-2000, copper-clad aluminium wire."""

from typing import TYPE_CHECKING

from cablespec.core.registry import lazy_exports

if TYPE_CHECKING:
    from cablespec.cca.document import DOCUMENT
    from cablespec.cca.tools.cca_ac import cca_ac
    from cablespec.cca.tools.cca_inspect import cca_inspect
    from cablespec.cca.tools.cca_lot import cca_lot
    from cablespec.cca.tools.cca_wire import cca_wire
else:
    __getattr__ = lazy_exports(__name__, DOCUMENT="document")

__all__ = ["DOCUMENT", "cca_ac", "cca_inspect", "cca_lot", "cca_wire"]
