"""Aluminium conductors for open-wire telephone lines, after the book of 1959."""

from typing import TYPE_CHECKING

from cablespec.core.registry import lazy_exports

if TYPE_CHECKING:
    from cablespec.openwire.document import DOCUMENT
    from cablespec.openwire.tools.openwire_compare import openwire_compare
    from cablespec.openwire.tools.openwire_line import openwire_line
    from cablespec.openwire.tools.openwire_sag import openwire_sag
else:
    __getattr__ = lazy_exports(__name__, DOCUMENT="document")

__all__ = ["DOCUMENT", "openwire_compare", "openwire_line", "openwire_sag"]
