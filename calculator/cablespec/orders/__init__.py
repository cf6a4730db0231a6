"""Codes in free text, order lists and files of test records."""

from cablespec.core.registry import lazy_exports

__getattr__ = lazy_exports(__name__)
