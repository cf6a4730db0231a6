"""Where mkdocs.yml, docs and site_templates are."""

from pathlib import Path

_PACKAGED = Path(__file__).resolve().parent / "_project"


def project_root() -> Path:
    """The copy inside an installed package, or else the checkout that this file is in."""
    return _PACKAGED if (_PACKAGED / "mkdocs.yml").is_file() else _PACKAGED.parents[3]
