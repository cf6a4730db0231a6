"""Cuts a question, or a label, into words, amounts and codes. Both are cut alike, so that they compare."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from cablespec.core.units import convert
from cablespec.questions.vocabulary import tidied, vocabulary

_NUMBER = r"(?:[0-9]{1,9}(?:\.[0-9]{1,9})?|\.[0-9]{1,9})"
_AMOUNT = re.compile(rf"Φ? ?(-?{_NUMBER})(?: ?(?:~|至|到| to |-(?=[0-9.]+ ?[kKMG]Hz)) ?(-?{_NUMBER}))?")
_CODE = re.compile(r"[A-Za-z0-9Φ.](?:[A-Za-z0-9Φ./×*+_\"'-]|(?<=[0-9]),(?=[0-9]{1,2}(?![0-9.m米])))*")
_TABLE = re.compile(r"(?:附?表|(?:appendix )?table) ?([AB]?)\.?([0-9]+(?:\.[0-9]+)?)", re.IGNORECASE)
_LETTERS = re.compile("[A-Za-z]+")
_RUNS_ON = re.compile(r"[0-9]|[./×*xX-][0-9]|[\"']|,[0-9]{1,3}(?![0-9.])")
_INCHES = re.compile(r"(?:\"|'|-?inch(?:es)?|in|英寸|寸|mm2?|平方(?:毫米)?|毫米)$")
_SIZE_UNIT = re.compile(
    r" ?(?:inch(?:es)?|英寸|寸|mm2?(?![a-z])|平方(?:毫米)?|毫米|V(?![a-z]))", re.IGNORECASE
)
_SEPARATORS = "@ ,;:.?!()[]{}、。《》【】=\"'-/_·"
_RESPELLINGS = (
    (r"[每一]?一?百米|per (?:100 ?m(?:et(?:re|er)s)?)\b", " 100米 "),
    (r"每一?米|(?<![十百零])一米|(?:per|a|one) m(?:et(?:re|er))?\b", " 1米 "),
    (r"[每一](?:公里|千米)|(?:per|a|one) (?:km|kilomet(?:re|er))\b", " 1公里 "),
    (r"(?<=/100) (?=m)", ""),
    (r"(?<![0-9.,A-Z-])([0-9]{1,2}),([0-9]00)(?= ?(?:MHz|m\b))", r"\1\2"),
    (r"(?<![0-9.])1 min\b", "1分钟"),
    (r"(?<=[0-9])Ω(?=-[0-9])", ""),
    (r"(?<=[0-9]{3})/(?=(?:[0-9]{3,4}/)*[0-9]{3,4} ?(?:MHz|兆))", "、"),
    (r"零下 ?(?=[0-9])", " -"),
)
# Not 一百五 or 一百零五, whose last digit may be tens or units.
_IN_CHARACTERS = (
    r"(?<![每0-9之零])(?:[一二两三四五六七八九][千百十]|十)+(?:(?<=十)[一二三四五六七八九])?(?=米|公里|兆|瓦|度)"
    r"|(?<![十百千零之])[二两三四五六七八九](?=米|公里|瓦)"
)
_DIGITS = {"两": 2} | {char: value for value, char in enumerate("一二三四五六七八九", 1)}
_LAST_UNITS = ("N", "V", "W", "m")  # one letter is a unit only as the last word
_LONGEST_UNIT = 8
_UNIT_SPELLINGS = {"兆赫兹": "MHz", "inches": "inch"}


class Amount(NamedTuple):
    """A number or a span, with its unit as written."""

    low: Decimal
    high: Decimal
    unit: str = ""

    def given_in(self, unit: str) -> "Amount | None":
        return _converted(self, unit)

    def within(self, other: "Amount") -> bool:
        """A bare number may be in any unit, except to be "above" something."""
        if not self.unit and other.high.is_infinite():
            return False
        mine = self.given_in(other.unit) if self.unit else self
        return mine is not None and other.low <= mine.low <= mine.high <= other.high


@lru_cache(maxsize=1024)
def _converted(amount: Amount, unit: str) -> Amount | None:
    low, high = (convert(end, amount.unit, unit) for end in (amount.low, amount.high))
    return None if low is None or high is None else Amount(low, high, unit)


class Token(NamedTuple):
    """A `word` is in the vocabulary. What is `unknown` can still be found in a label, letter for letter."""

    kind: Literal["word", "amount", "unit", "code", "unknown"]
    text: str
    start: int
    terms: frozenset[str] = frozenset()
    amount: Amount | None = None

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def is_table(self) -> bool:
        return self.kind == "word" and bool(_TABLE.fullmatch(self.text))

    @property
    def unit(self) -> str:
        return _UNIT_SPELLINGS.get(self.text, self.text)


def prepared(text: str) -> str:
    """The text that a token's `start` counts in."""
    text = tidied(text)
    text = re.sub(_IN_CHARACTERS, lambda number: f" {_from_characters(number[0])}", text)
    for pattern, plain in _RESPELLINGS:
        text = re.sub(pattern, plain, text, flags=re.IGNORECASE)
    return " ".join(text.split())


def _from_characters(number: str) -> int:
    """
    >>> [_from_characters(number) for number in ("十五", "两百", "一千八百")]
    [15, 200, 1800]
    """
    powers = {"千": 1000, "百": 100, "十": 10, "": 1}
    return sum(
        _DIGITS.get(digit, 1) * powers[power]
        for digit, power in re.findall("([^千百十]?)([千百十]?)", number)
        if digit or power
    )


def tokens(text: str) -> list[Token]:
    """Of a prepared text.

    >>> [token.text for token in tokens("7/8馈线900M衰减 maxpull LDF4-50A")]
    ['7/8', '馈线', '900M', '衰减', 'max', 'pull', 'LDF4-50A']
    """
    found: list[Token] = []
    at = 0
    while at < len(text):
        token = _token_at(text, at)
        at += len(token.text) if token else 1
        if token is None:
            continue
        last = found[-1] if found else token
        if _is_han(token) and _is_han(last) and last.end == token.start:
            run = found.pop().text + token.text
            pairs = frozenset(run[index : index + 2] for index in range(len(run) - 1))
            token = Token("unknown", run, last.start, pairs)
        found.append(token)
    return found


@lru_cache(maxsize=4096)
def label_tokens(label: str) -> tuple[Token, ...]:
    """Without the words that say nothing."""
    idle = vocabulary().fillers | vocabulary().conjunctions
    return tuple(token for token in tokens(prepared(label)) if not token.terms & idle)


def _is_han(token: Token) -> bool:
    return token.kind == "unknown" and token.text[0] >= "\u2e80"


def _token_at(text: str, at: int) -> Token | None:
    char = text[at]
    if char in _SEPARATORS:
        starts_number = char in "-." and (at == 0 or not (text[at - 1].isascii() and text[at - 1].isalnum()))
        return _amount_at(text, at) if starts_number else None
    if table := _TABLE.match(text, at):
        return Token("word", table[0], at, frozenset([f"table {table[1].lower()}{table[2]}"]))
    word, unit = _word_at(text, at), _unit_at(text, at)
    if word and word.text == "A" and not re.match(" [a-z0-9]", text[at + 1 : at + 3]):
        return Token("unknown", "A", at, frozenset("A"))  # a letter of a code, not the article
    if len(unit) > len(word.text if word else "") and (
        len(unit) > 1 or not unit.isascii() or text[at:].rstrip("?。") in _LAST_UNITS
    ):
        return Token("unit", unit, at)
    return word or _amount_at(text, at) or _code_at(text, at) or Token("unknown", char, at, frozenset(char))


def _is_letter(text: str, at: int) -> bool:
    return at < len(text) and text[at].isascii() and text[at].isalpha()


@lru_cache(maxsize=64)
def _word_at(text: str, start: int, shortest: int = 1) -> Token | None:
    """The longest. It may run into the next word, but not into the rest of a code."""
    words = vocabulary()
    spelt, found = "", []
    for at in range(start, len(text)):
        if text[at] in " -":
            continue
        spelt += text[at].lower()
        if spelt not in words.beginnings:
            break
        if spelt in words.terms and len(spelt) >= shortest:
            found.append((at + 1, spelt))
    for end, spelt in reversed(found):
        plurals = ("es", "s") if len(spelt) > 2 and spelt.isascii() else ()
        for ending in (*plurals, ""):
            stop = end + len(ending)
            if text[end:stop].lower() == ending and _ends_at(text, stop, spelt):
                return Token("word", text[start:stop], start, frozenset([words.terms[spelt]]))
    return None


def _ends_at(text: str, end: int, spelt: str) -> bool:
    if spelt[-1].isdigit():
        return not re.match(r"\.?[0-9]", text[end : end + 2])
    if not spelt[-1].isascii():
        return True
    is_long = len(spelt) > 2 or spelt in ("at", "of")
    if _is_letter(text, end):
        return is_long and bool(_word_at(text, end, 3) or re.match("(?:at|of)[0-9]", text[end : end + 3]))
    return is_long or not text[end : end + 1].isdigit()


def _unit_at(text: str, at: int) -> str:
    units = vocabulary().units
    for end in range(min(at + _LONGEST_UNIT, len(text)), at, -1):
        if text[at:end].lower() in units and (
            not (_is_letter(text, end - 1) and _is_letter(text, end))
            or _word_at(text, end, 3)
            or re.match("at[0-9]", text[end : end + 3])
        ):
            return text[at:end]
    return ""


def _amount_at(text: str, start: int) -> Token | None:
    number = _AMOUNT.match(text, start)
    if number is None:
        return None
    end = number.end()
    after = end + (text[end : end + 1] == " ")
    unit, word = _unit_at(text, after), _word_at(text, after)
    if word and (len(word.text) > len(unit) or (after > end and unit == "a")):
        unit = ""
    if unit:
        end = after + len(unit)
        # 4G and 5G are kinds of network, not frequencies.
        if re.fullmatch("[2-6] ?[Gg]", text[start:end]):
            return None
    elif _RUNS_ON.match(text, end) or (_is_letter(text, end) and not _word_at(text, end, 2)):
        return None
    amount = Amount(Decimal(number[1]), Decimal(number[2] or number[1]), _UNIT_SPELLINGS.get(unit, unit))
    return Token("amount", text[start:end], start, amount=amount)


def _code_at(text: str, start: int) -> Token | None:
    """Up to the first word that is written on to it."""
    code = _CODE.match(text, start)
    if code is None:
        return None
    runs = (run.start() for run in _LETTERS.finditer(text, start, code.end()) if run.start() > start)
    end = next((at for at in runs if _word_at(text, at, 3) or text.startswith("at", at)), code.end())
    written = text[start:end].rstrip(".-/")
    if written.isalpha() or not written:
        written = written or text[start]
        stem = re.sub("(?<=[a-z]{3})s$", "", written.lower())
        return Token("unknown", written, start, frozenset([stem]))
    term = _INCHES.sub("", written.lower()).replace("*", "×")
    unit = _SIZE_UNIT.match(text, start + len(written))
    return Token("code", written + (unit[0] if unit else ""), start, frozenset([term]))
