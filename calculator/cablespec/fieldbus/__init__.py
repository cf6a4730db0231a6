"""T/CES XXX-2021, data communication cable for fieldbus: a draft for comment."""

from typing import TYPE_CHECKING

from cablespec.core.registry import lazy_exports

if TYPE_CHECKING:
    from cablespec.fieldbus.document import DOCUMENT
    from cablespec.fieldbus.tools.fieldbus_design import fieldbus_design
    from cablespec.fieldbus.tools.fieldbus_materials import fieldbus_materials
else:
    __getattr__ = lazy_exports(__name__, DOCUMENT="document")

__all__ = ["DOCUMENT", "fieldbus_design", "fieldbus_materials"]
