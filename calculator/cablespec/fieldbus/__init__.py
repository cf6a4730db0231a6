"""T/CES XXX-2021, data communication cable for fieldbus: a draft for comment."""

from typing import TYPE_CHECKING

from cablespec.core.registry import lazy_exports

if TYPE_CHECKING:
    from cablespec.fieldbus.document import DOCUMENT
    from cablespec.fieldbus.tools.braid import braid
    from cablespec.fieldbus.tools.fieldbus_design import fieldbus_design
    from cablespec.fieldbus.tools.fieldbus_inspect import fieldbus_inspect
    from cablespec.fieldbus.tools.fieldbus_lot import fieldbus_lot
    from cablespec.fieldbus.tools.fieldbus_materials import fieldbus_materials
    from cablespec.fieldbus.tools.fieldbus_segment import fieldbus_segment
else:
    __getattr__ = lazy_exports(__name__, DOCUMENT="document")

__all__ = [
    "DOCUMENT",
    "braid",
    "fieldbus_design",
    "fieldbus_inspect",
    "fieldbus_lot",
    "fieldbus_materials",
    "fieldbus_segment",
]
