"""Which cable a question is about. The standards' readers read it; this finds the words that they used."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from cablespec.core.codes import Decoded, Product
from cablespec.core.errors import InputError
from cablespec.core.goods import Doubt, Unexplained
from cablespec.core.standard import Standard, coded_standards
from cablespec.core.text import Text, Wording
from cablespec.questions.labels import Words, words_of
from cablespec.questions.tokens import Token
from cablespec.questions.vocabulary import vocabulary

_MOST_TOKENS = 24
_LONGEST_RUN = 4


class Subject(NamedTuple):
    standard: Standard
    product: Product | None
    rest: tuple[Token, ...]  # what is left of the question
    notes: tuple[Text, ...] = ()
    is_named: bool = True  # false where only a size, or nothing, points to this standard
    described: tuple[Token, ...] = ()  # those of the rest that the reader found true of the product

    @property
    def title(self) -> Wording:
        if self.product is None:
            return self.standard.short_title
        name = getattr(self.product, "trade_name", None)
        return (
            Text("{code}（{name}）", "{code} ({name})").format(code=self.product.code, name=name)
            if name
            else self.product.code
        )

    @property
    def words(self) -> Words:
        """What is true of the product, and so may be said again."""
        return words_of(self.title, self.product.description) if self.product else Words()


class _Outcome(NamedTuple):
    readings: tuple[Decoded[Product], ...] = ()
    refusal: Text | None = None

    @property
    def codes(self) -> list[str]:
        return [reading.product.code for reading in self.readings]

    @property
    def warnings(self) -> set[Text]:
        return {warning for reading in self.readings for warning in _warnings(reading)}


def find_subjects(text: str, said: Sequence[Token]) -> tuple[list[Subject], Text | None]:
    """Each product that the question may mean; if none, a reader's reason, where one has any."""
    offered = [token for token in said if could_name_a_cable(token)][:_MOST_TOKENS]
    refusal = None
    for hinted in (False, True):
        for standard in coded_standards().values():
            trial = _Trial(standard, text, f"{standard.product.zh} " if hinted else "")
            for kept in _attempts(offered, standard):
                outcome = trial.read(kept)
                # With the product's name put in for it, a text must be a whole code.
                if len(outcome.readings) == 1 or (outcome.readings and not hinted):
                    return trial.subjects(said, kept, offered), None
                refusal = refusal or (None if hinted else outcome.refusal)
    return [], refusal


def with_plain_code(text: str, said: Sequence[Token]) -> str | None:
    """The question with its cable as a type code, where a reader takes whole what was cut up here.

    Readers also pass over quantities and places, which in a question may be conditions. So the cable ends at
    any word that is unknown, names a part or is a number on its own.
    """
    known = vocabulary()

    def belongs(token: Token) -> bool:
        glued = re.search(r"[0-9±-]\Z", text[: token.start])
        if token.kind == "amount":
            return bool(glued) and could_name_a_cable(token)
        if token.kind == "unknown":
            return token.text == "±" or (bool(glued) and not token.text.isalpha())
        return not token.terms & (known.quantities | known.bounds | known.parts | known.goods)

    for is_cable, run in groupby(said, belongs):
        first, *rest = run
        last = (first, *rest)[-1]
        start, end = first.start, last.end
        for name in coded_standards() if is_cable and rest else ():
            if len(readings := _read(name, text[start:end]).readings) == 1 and not _warnings(readings[0]):
                return f"{text[:start]} {readings[0].product.code} {text[end:]}"
    return None


def could_name_a_cable(token: Token) -> bool:
    known = vocabulary()
    if token.amount:
        return not token.amount.unit or token.amount.unit.lower() in known.size_units
    if token.kind == "unit":
        # In capitals it may be a piece of a code that is spaced out: ZX PF P3.
        return token.text.lower() in known.size_units or bool(re.fullmatch("[A-Z]{2}", token.text))
    return not token.terms & (known.quantities | known.bounds | known.fillers)


def spelt(text: str, kept: Sequence[Token]) -> str:
    """These tokens as they were typed, with a space where others were."""
    parts, end = [], 0
    for token in kept:
        between = text[end : token.start]
        parts += [" " if any(map(str.isalnum, between)) else between, token.text]
        end = token.end
    return "".join(parts).strip() + ('"' if kept and text[end : end + 1] == '"' else "")


def _attempts(offered: list[Token], standard: Standard) -> list[list[Token]]:
    """All of them; then with less and less of what may belong to the question, which a reader refuses."""
    names = vocabulary().names[standard.name]
    unlisted = [token for token in offered if token.kind != "word" or token.terms & names]
    firm = [token for token in unlisted if token.kind not in ("unknown", "unit")]
    words = [token for token in offered if token.kind != "unit"]
    # A digit before a fraction is part of it, even where that makes a size that doesn't exist.
    wholes = [
        one for one, after in pairwise(offered) if re.fullmatch("[0-9]", one.text) and "/" in after.text
    ]
    codes = [token for token in firm if not token.amount or token in wholes]
    tries = [offered, words, unlisted, firm, codes]
    tries += [
        [one for one in codes if one.kind != "code" or one is code] for code in codes if code.kind == "code"
    ][:3]
    return [one for index, one in enumerate(tries) if one and one not in tries[:index]]


@lru_cache(maxsize=512)
def _read(name: str, text: str) -> _Outcome:
    """A reading that the reader itself doubts is none."""
    reader = coded_standards()[name].reader
    if not reader.recognises(text):
        return _Outcome()
    try:
        reading = reader.read(text, "text")
    except Unexplained as error:
        return _Outcome((), error.message)
    except InputError as error:
        fitting = [one for code in error.suggestions if (one := _completed(name, code, text))]
        return _Outcome(tuple(fitting) if len(fitting) > 1 else (), error.message)
    doubt = next((note.text for note in reading.notes if isinstance(note, Doubt)), None)
    return _Outcome((), doubt) if doubt else _Outcome((reading,))


def _completed(name: str, code: str, text: str) -> Decoded[Product] | None:
    """A suggested code is a reading of the text, and no correction of it, if the two agree side by side."""
    reader = coded_standards()[name].reader
    try:
        alone, together = reader.read(code, "text"), reader.read(f"{code} ; {text}", "text")
    except InputError:
        return None
    return alone if together.product == alone.product and _warnings(together) == _warnings(alone) else None


def _warnings(reading: Decoded[Product]) -> tuple[Text, ...]:
    return tuple(note.text for note in reading.notes if note.level == "warning")


class _Trial(NamedTuple):
    """One reader, tried on parts of one question."""

    standard: Standard
    text: str
    hint: str  # the product's name, put in for a question that lacks it

    def read(self, kept: Iterable[Token]) -> _Outcome:
        in_order = sorted(kept, key=lambda token: token.start)
        return _read(self.standard.name, self.hint + spelt(self.text, in_order))

    def subjects(self, said: Sequence[Token], kept: list[Token], offered: list[Token]) -> list[Subject]:
        for count in (1, 2):
            left = [token for token in offered if token not in kept]
            for at in range(len(left) - count + 1):
                more = [*kept, *(token for token in left[at : at + count] if token not in kept)]
                kept = more if self.read(more).codes not in ([], self.read(kept).codes) else kept
        # Some words change the code; others only settle what the reader would have assumed.
        telling = self._fewest(kept, may_add_warnings=False)
        used = self._fewest(telling, may_add_warnings=True)
        outcome = min(self.read(used), self.read(telling), key=lambda outcome: len(outcome.warnings))
        named = [token for token in said if token.terms & vocabulary().names[self.standard.name]]
        is_named = bool(named) or any(map(_has_letters, used))
        rest = tuple(token for token in said if token not in used)
        described = [*telling, *self._description(said, used, named), *_captions(said, used)]
        found = []
        for reading in outcome.readings:
            again = [one for one in rest if one.kind == "code" and self._is_another_name(one, reading)]
            notes = (outcome.refusal,) if outcome.refusal else _warnings(reading)
            found.append(Subject(self.standard, reading.product, rest, notes, is_named, (*described, *again)))
        return found

    def _fewest(self, kept: list[Token], *, may_add_warnings: bool) -> list[Token]:
        """Without the words that make no difference. Some, like 钢 and 丝, can only be left out together."""
        best = self.read(kept)
        names = vocabulary().names[self.standard.name]
        words = [token for token in kept if token.kind in ("word", "unknown") and not token.terms & names]
        runs = [words, *([token] for token in reversed(kept))]
        runs += [words[at : at + count] for count in range(2, _LONGEST_RUN + 1) for at in range(len(words))]
        for run in runs:
            fewer = [token for token in kept if token not in run]
            if len(fewer) == len(kept) or (outcome := self.read(fewer)).codes != best.codes:
                continue
            if may_add_warnings or len(outcome.warnings) <= len(best.warnings):
                kept, best = fewer, outcome
        return kept

    def _description(self, said: Sequence[Token], used: list[Token], named: list[Token]) -> list[Token]:
        """What stands between the parts of a cable's code and its name, if the reader finds it all true."""
        marks = [one for one in said if one.kind != "word" and not one.amount and _is_mark(one.text)]
        starts = [one.start for one in (*used, *named, *marks)]
        between = [token for token in said if min(starts) <= token.start <= max(starts)]
        if any(token.terms & vocabulary().quantities for token in between):
            return []
        between = list(filter(could_name_a_cable, between))
        whole, bare = self.read(between), self.read(used)
        return between if whole.codes == bare.codes and whole.warnings <= bare.warnings else []

    def _is_another_name(self, token: Token, reading: Decoded[Product]) -> bool:
        """As a trade size beside a type code is."""
        name = self.standard.name
        return bool(_read(name, token.text).codes and _completed(name, reading.product.code, token.text))


def _captions(said: Sequence[Token], used: list[Token]) -> list[Token]:
    """As "diameter" is in "diameter 2.05, tensile strength", where something else is asked for."""
    asks = [token for token in said if token.terms & vocabulary().quantities]
    pairs = pairwise(said)
    found = [one for one, after in pairs if after in used and one.terms & {"diameter", "area", "typecode"}]
    return found if len(found) < len(asks) else []


def _is_mark(text: str) -> bool:
    """Whether it has no letters but those of a size or a rating: 1×2×1.5, 300/500V, Ω."""
    return not any(map(str.isalpha, re.sub("sqmm|mm|[VΩ]", "", text)))


def _has_letters(token: Token) -> bool:
    """Whether it is more than a size."""
    if token.amount:
        return token.amount.unit.upper() in ("A", "H")
    return token.kind != "word" and any(
        term.isascii() and any(map(str.isalpha, term)) for term in token.terms
    )
