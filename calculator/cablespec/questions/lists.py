"""A question about several cables, sizes or frequencies is one question for each."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from cablespec.questions.subjects import could_name_a_cable, find_subjects
from cablespec.questions.tokens import Token
from cablespec.questions.vocabulary import vocabulary

_Item = list[Token]


class Apart(NamedTuple):
    questions: list[str]
    is_joined: bool = True  # by "and" or the like; numbers side by side may also be different inputs
    are_numbers: bool = False


def ways_apart(text: str, said: Sequence[Token]) -> Iterator[Apart]:
    """The likeliest first.

    >>> from cablespec.questions.tokens import tokens
    >>> for text in ("1/2和7/8馈线 重量", "loss at 900 or 1800 MHz"):
    ...     next(ways_apart(text, tokens(text))).questions
    ['1/2馈线 重量', '7/8馈线 重量']
    ['loss at 900 MHz', 'loss at 1800 MHz']
    """

    def are_joined(one: _Item, other: _Item) -> bool:
        between = text[one[-1].end : other[0].start].strip(' ",')
        return between == "、" or vocabulary().terms.get(between.lower()) in vocabulary().conjunctions

    def are_side_by_side(one: _Item, other: _Item) -> bool:
        first, second = one[0].amount, other[0].amount
        is_next = not text[one[0].end : other[0].start].strip(" ,")
        return bool(is_next and first and second and first.unit in ("", second.unit))

    cables = _listed(_names(text, said), are_joined)
    readings = {len(find_subjects(text, name)[0]) for name in cables}
    if readings == {1}:
        yield Apart(_questions(text, cables))
    figures = [[token] for token in said if token.kind in ("code", "amount")]
    if items := _listed(figures, lambda one, other: are_joined(one, other) and _are_alike(*one, *other)):
        # "800, 900 and 1800" has a comma for all but the last "and".
        for one in reversed(figures[: figures.index(items[0])]):
            if text[one[0].end : items[0][0].start].strip(' "') == "," and _are_alike(*one, *items[0]):
                items.insert(0, one)
        yield Apart(_questions(text, items), are_numbers=items[0][0].kind == "amount")
    elif items := _listed(figures, are_side_by_side):
        yield Apart(_questions(text, items), is_joined=False, are_numbers=True)
    if min(readings, default=0) and max(readings) > 1:
        yield Apart(_questions(text, cables))


def _names(text: str, said: Sequence[Token]) -> list[_Item]:
    """The runs of words that may each name a cable."""
    runs: list[_Item] = [[]]
    for token in said:
        is_part = could_name_a_cable(token) and not token.terms & vocabulary().conjunctions
        if not is_part or text[: token.start].rstrip().endswith("、"):
            runs.append([])
        if is_part:
            runs[-1].append(token)
    return list(filter(None, runs))


def _listed(items: list[_Item], goes_on: Callable[[_Item, _Item], bool]) -> list[_Item]:
    """The first two or more in a row."""
    found: list[_Item] = []
    for one, other in pairwise(items):
        if goes_on(one, other):
            found = [*(found or [one]), other]
        elif found:
            break
    return found


def _are_alike(first: Token, second: Token) -> bool:
    one, other = first.amount, second.amount
    if one is None or other is None:
        return first.kind == second.kind and first.text != second.text
    if not one.unit or not other.unit:
        return not one.unit
    # "m" is also read as MHz where nothing else fits, but beside a frequency it is a length.
    converts = one.given_in(other.unit) and other.given_in(one.unit) and {one.unit, other.unit} != {"m", "M"}
    return bool(converts) or {one.unit, other.unit} <= {"A", "H"}


def _questions(text: str, items: list[_Item]) -> list[str]:
    """The last item's unit holds for those that have none."""
    last = items[-1][-1]
    unit = f" {last.amount.unit}" if last.amount and last.amount.unit else ""
    return [
        text[: items[0][0].start]
        + text[item[0].start : item[-1].end]
        + (unit if item[-1].amount and not item[-1].amount.unit else "")
        + text[last.end :]
        for item in items
    ]
