"""Whether a text names a product itself, or something else that only mentions it.

A reader marks the code or size that it found. Every other word must be one that its `Vocabulary` or
`trade_words` explains, and the place of a word that is left tells what it does: after the product's name it
is the thing named (馈线卡, feeder clamp), before it a kind of its own (漏泄电缆, leaky feeder).
"""

import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeAlias, TypeVar

from cablespec.core import trade_words
from cablespec.core.codes import Decoded, Product, fold
from cablespec.core.errors import InputError
from cablespec.core.results import Note
from cablespec.core.source import Source
from cablespec.core.text import Text, join, quoted
from cablespec.core.trade_words import HAN

_P = TypeVar("_P", bound=Product)

# Folded text has no control codes, so these can stand for what has been read.
FOUND, EXPLAINED = "\1", "\2"
CELLS = " | "

Place: TypeAlias = Literal["purpose", "head", "kind", "apart", "number"]

# A text is reduced to one letter for each token. A: a code or size. N: a name of the product. w: explained.
# U, u, x: an unexplained Chinese word, other word, or code. #: a number. l: a letter. p: a part of a cable.
# f, o, y: for, of, 用.
_TOKEN = rf"[{HAN}]+|[^\W_{HAN}]+(?:\.[0-9]+)?|."
_MARKS = {FOUND: "A", EXPLAINED: "w", " ": " ", "|": "|"} | dict.fromkeys("-×/.", "-") | {'"': "w", "'": "w"}
_PLACES: tuple[tuple[Place, str], ...] = (
    ("purpose", r"^[^AN]*(?:N[ w]*)?[Uu][w ;|]*f[w #-]*[AN]|[AN] ?y(?![w ]*N)|^[^AN]*u[w ]*o[w ]*A ?[w ]*N"),
    ("head", r"[AN][wy]*U[Uw]*+(?![Uw]*N)|N[w -]*u(?![uw -]*N)|^[^AN|]*[Uu][^AN|]*\||^[^AN]*u ?o[w ]*[AN]"),
    ("kind", r"U[wy]*N|u[w -]*N"),
)
_PART_NAMED = r"N[ p]*p(?= ?\||$| ?A)|^[w ]*p[p ]*(?=[f|])"
_ASIDE = r"(?<![^;| ])[^;| AN]*U[^;| AN]*(?![^;| ])|(?:(?<=[;|])|f)[^;|AN]*[ux][^;|AN]*(?![^;|])"
_SPACED_OUT = (
    rf"(?<!\S)(?:\S(?: \S){{4,}}|[{HAN}](?: [{HAN}])+)(?!\S)|(?<![{HAN}])[{HAN}](?: [{HAN}])+(?![{HAN}])"
)
_LONGEST_WORD = 6
_SHOWN_MAX = 3

_FOR_IT = Text(
    "所指的是{words}，只是提到了电缆，并非电缆本身。", "This names {words}, which only mentions the cable."
)
_SOMETHING_ELSE = Text(
    "名称中的{words}不是本标准产品的说法，所指的看来是其他物品。",
    "This seems to be something else: the standard's products are not named with {words}.",
)
_UNEXPLAINED = Text(
    "无法识别文字中的{words}，它可能改变所指的产品。",
    "Not understood, and could change the product: {words}.",
)
_IF_MEANT = Text(
    "{reason}若确为该产品，请写 {code}。", "{reason} If the product itself is meant, write {code}."
)
_CODE_USED = Text("{reason}已按型号识别，请核实。", "{reason} The code was used; please confirm it.")
_NUMBER_UNUSED = Text(
    "文字中的数字{words}未予采用，请核实。", "The number {words} was not used; please check it."
)


class Leftover(NamedTuple):
    """The words that nothing explains, and where they stand."""

    place: Place
    words: tuple[str, ...]

    @property
    def reason(self) -> Text:
        texts = {"purpose": _FOR_IT, "apart": _UNEXPLAINED, "number": _NUMBER_UNUSED}
        words = join(map(quoted, self.words[:_SHOWN_MAX]))
        return texts.get(self.place, _SOMETHING_ELSE).format(words=words)


class Doubt(Note):
    """A warning that the text may mean other goods than the code that was read: perhaps one of `codes`."""

    codes: tuple[str, ...] = ()
    leftover: Leftover | None = None


def doubt(
    text: Text, source: Source | None = None, codes: Iterable[str] = (), leftover: Leftover | None = None
) -> Doubt:
    note = Doubt(text, "warning", source)
    note.codes, note.leftover = tuple(codes), leftover
    return note


class Unexplained(InputError):
    """A refusal for words that are left over. `decoded` is what the text gives without them."""

    leftover: Leftover
    decoded: Decoded[Product] | None
    coded: bool


class Vocabulary:
    """How one standard's products are described: the `VOCABULARY` of its reader.

    `names` are words for the product, and `nouns` those that others share. `words` are those that its reader
    reads or that hold for every product; `terms` is a pattern for the same, where a word won't do. `choices`
    is a pattern for what selects between its products, and so counts wherever in a row it stands. `sizes` is
    one for a size that suggests the product even with no name.
    """

    def __init__(
        self, *, names: str, words: str, terms: str, choices: str, nouns: str = "", sizes: str = ""
    ) -> None:
        self.choices = choices
        self.mention = "|".join([*names.split(), *filter(None, [sizes])])
        self._nouns, self._words, self._terms = f"{names} {nouns}", words, terms

    @cached_property
    def _known(self) -> dict[str, str]:
        kinds = (
            ("w", f"{trade_words.WORDS} {self._words}"),
            ("N", f"{trade_words.NOUNS} {self._nouns}"),
            ("p", trade_words.PARTS),
            ("f", trade_words.FOR),
            ("o", trade_words.OF),
            ("y", trade_words.USE),
            (";", trade_words.AND),
        )
        return {word: kind for kind, words in kinds for word in words.split()}

    def leftover(self, rest: str) -> Leftover | None:
        """`rest` is tidied text with `FOUND` in place of each code and size."""
        if not rest.strip(f"{FOUND} "):
            return None
        rest = re.sub(self._terms, EXPLAINED, rest)
        if re.search("[0-9盘卷轴根条]|DRUM|REEL|ROLL|COIL", rest):
            rest = re.sub(trade_words.QUANTITY, EXPLAINED, rest)
        return _leftover(self, rest)

    def tokens(self, word: str) -> list[tuple[str, str]]:
        if kind := self._known.get(word) or _MARKS.get(word):
            return [("l" if "A" <= word <= "Z" and len(word) == 1 else kind, word)]
        if "\u4e00" <= word[0] <= "\u9fff":
            return self._segmented(word)
        if not word[0].isalnum():
            return [(";", word)]
        return [("#" if word.isdigit() else "u" if word.isalpha() and len(word) > 1 else "x", word)]

    def _segmented(self, run: str) -> list[tuple[str, str]]:
        """The split that leaves the fewest characters unexplained, and then has the fewest words."""
        best: list[tuple[int, int, int]] = [(0, 0, 0)]
        for end in range(1, len(run) + 1):
            starts = [at for at in range(max(end - _LONGEST_WORD, 0), end) if run[at:end] in self._known]
            unknown = (best[-1][0] + 1, best[-1][1] + 1, end - 1)
            best.append(min([unknown, *((best[at][0], best[at][1] + 1, at) for at in starts)]))
        tokens, end = [], len(run)
        while end:
            word, end = run[best[end][2] : end], best[end][2]
            tokens.append((self._known.get(word, "U"), word))
        return tokens[::-1]


@lru_cache(maxsize=256)
def tidied(text: str) -> str:
    """Folded, in simplified characters, and closed up where a PDF has spaced it out.

    >>> tidied("7/8 阻 燃 饋 線"), tidied("l d f 4 - 5 0 a"), tidied("馈线 接头")
    ('7/8 阻燃馈线', 'LDF4-50A', '馈线 接头')
    """
    if text.count(" ") > 3 or not text.isascii():
        words = text.translate(trade_words.SIMPLIFIED).split()
        text = " ".join(words)
        # The pattern takes longer to compile than a calculation does to run.
        if any(len(word) == 1 or word[-1] >= HAN[0] for word in words[:-1]):
            cells = (re.sub(_SPACED_OUT, _closed_up, cell) for cell in text.split(CELLS))
            text = CELLS.join(cells)
    return fold(text)


def _closed_up(match: re.Match[str]) -> str:
    return match[0].replace(" ", "")


@lru_cache(maxsize=4096)
def _leftover(vocabulary: Vocabulary, rest: str) -> Leftover | None:
    tokens = [token for word in re.findall(_TOKEN, rest) for token in vocabulary.tokens(word)]
    shape = "".join(kind for kind, _ in tokens)
    if not re.search("[Uux#ylp]", shape):
        return None

    def text(match: re.Match[str]) -> str:
        return (
            "".join(word for _, word in tokens[match.start() : match.end()]).replace(EXPLAINED, " ").strip()
        )

    def blanked(match: re.Match[str]) -> str:
        return "w" * len(match[0])

    def unless_a_place(match: re.Match[str]) -> str:
        is_name = "|" in shape and not re.search("[AN|]", shape[: match.start()])
        return blanked(match) if re.fullmatch(trade_words.PLACE, text(match)) and not is_name else match[0]

    shape = re.sub(_PART_NAMED, lambda match: match[0].replace("p", "u"), shape).replace("p", "w")
    shape = re.sub(_ASIDE, unless_a_place, shape)
    # What is joined to the code is a part of it. A number that leads, or fills a cell, is a serial.
    shape = re.sub("(?<=A)[#l]|(?<=A-)[#l]", "x", shape).replace("l", "w")
    shape = re.sub(r"^;?#(?=[ ;|-])|(?<=\| )#(?= \||$)", blanked, shape)
    words = tuple(map(text, re.finditer(r"[Uux](?:[Uuxw#-]*[Uux#]| [ux])*", shape)))
    if not words and (use := re.search(r"[AN] ?y(?![w ]*N)", shape)):
        return Leftover("head", (tokens[use.end() - 1][1],))
    if not words:
        numbers = tuple(map(text, re.finditer("#", shape)))
        return Leftover("number", numbers) if numbers else None
    return Leftover(next((place for place, form in _PLACES if re.search(form, shape)), "apart"), words)


def vetted(
    read: Callable[[], Decoded[_P]], leftover: Leftover | None, coded: bool, field: str
) -> Decoded[_P]:
    """What `read` gives, if the words that are left over allow it.

    A type code stands beside words that aren't understood, with a `Doubt`. A mere description doesn't.
    """
    if leftover is None:
        return read()
    if leftover.place == "number":
        product, notes = read()
        return Decoded(product, (*notes, Note(leftover.reason, "warning")))
    try:
        decoded = read()
    except InputError:
        if leftover.place == "apart" or (coded and leftover.place == "kind"):
            raise
        decoded = None
    if decoded and coded and leftover.place in ("kind", "apart"):
        note = doubt(_CODE_USED.format(reason=leftover._replace(place="apart").reason), leftover=leftover)
        return Decoded(decoded.product, (note, *decoded.notes))
    codes = [decoded.product.code] if decoded else []
    reason = _IF_MEANT.format(reason=leftover.reason, code=codes[0]) if codes else leftover.reason
    refusal = Unexplained(field, reason, codes)
    refusal.leftover, refusal.decoded, refusal.coded = leftover, decoded, coded
    raise refusal
