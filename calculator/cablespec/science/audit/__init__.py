"""Checks the tables against physics and each other, as plain bilingual data for the verification page."""

from collections.abc import Iterable

from cablespec.core.document import Document
from cablespec.core.text import say
from cablespec.science.audit import (
    cca,
    coax_attenuation,
    coax_geometry,
    cross_checks,
    fieldbus,
    openwire,
    openwire_comparison,
)
from cablespec.science.audit.study import Study, Tables

__all__ = ["AuditError", "audit", "require_explained"]

_AUDITORS = (cca, coax_attenuation, coax_geometry, cross_checks, fieldbus, openwire, openwire_comparison)


class AuditError(ValueError):
    """A table holds a value that doesn't fit, and no erratum says why."""


def audit(tables: Tables | None = None) -> list[Study]:
    """Every study. `tables(document, key)` can stand in for the stored tables, to try out an edit."""
    return [study for auditor in _AUDITORS for study in auditor.studies(tables or Document.table)]


def require_explained(studies: Iterable[Study]) -> None:
    faults = [
        f"{point.cell.source.label.en}, {say(point.label, 'en')}: {say(point.printed, 'en')} against "
        f"{point.computed:.5g} computed ({point.deviation:+.3g} {study.deviation_unit}; "
        f"{study.key} allows {say(study.tolerance, 'en')})"
        for study in studies
        for point in study.points
        if point.outlier and point.explained_by is None
    ]
    if faults:
        raise AuditError("\n  ".join(["No erratum explains these values:", *faults]))
