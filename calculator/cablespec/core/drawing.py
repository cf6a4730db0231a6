"""A to-scale cross-section, as plain data."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from cablespec.core.text import Text, Wording

Material: TypeAlias = Literal[
    "copper",
    "tinned-copper",
    "aluminium",
    "steel",
    "air",
    "foam",
    "insulation-red",
    "insulation-blue",
    "insulation-green",
    "filler",
    "aluminium-tape",
    "copper-tape",
    "copper-braid",
    "tinned-braid",
    "steel-braid",
    "bedding",
    "jacket-black",
    "jacket-grey",
]


class Disc(NamedTuple):
    material: Material
    diameter_mm: float
    x_mm: float = 0.0
    y_mm: float = 0.0


class CrossSection(NamedTuple):
    """`discs` are painted in order, so the outermost comes first. `legend` runs from the centre outward."""

    title: Text
    discs: Sequence[Disc]
    legend: Sequence[tuple[Material, Wording]]
    caption: Wording = ""
