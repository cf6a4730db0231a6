"""Stand-ins for what a legacy code page lacks. A "?" for a minus or a µ would change a figure's meaning."""

import unicodedata

_STAND_INS = {
    "×": "x",
    "·": "*",
    "−": "-",
    "–": "-",
    "—": "-",
    "±": "+/-",
    "≥": ">=",
    "≤": "<=",
    "≈": "~",
    "Ω": "ohm",
    "µ": "u",
    "μ": "u",
    "°": "deg",
    "√": "sqrt",
    "∠": "@",
    "∞": "inf",
    "⁄": "/",
    "→": "->",
    "′": "'",
    "‘": "'",
    "’": "'",
    "“": '"',
    "”": '"',
    "⌈": "ceil(",
    "⌉": ")",
    "⌊": "floor(",
    "⌋": ")",
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"


def stand_in(text: str, index: int) -> str:
    """ASCII for one character of a text.

    >>> [stand_in("10⁻⁶ µΩ α₁ 铜", index) for index in (2, 3, 5, 6, 8, 9, 11)]
    ['^-', '6', 'u', 'ohm', 'alpha', '1', '?']
    """
    character = text[index]
    starts_power = character in _RAISED and (index == 0 or text[index - 1] not in _RAISED)
    return "^" * starts_power + "".join(map(_spelt, unicodedata.normalize("NFKC", character)))


def _spelt(character: str) -> str:
    if character.isascii():
        return character
    if character in _STAND_INS:
        return _STAND_INS[character]
    script, _, name = unicodedata.name(character, "").partition(" LETTER ")
    return {"GREEK SMALL": name.lower(), "GREEK CAPITAL": name.title()}.get(script, "?")
