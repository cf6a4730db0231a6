"""What the search box asks of Python."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby
from typing import TypedDict

from cablespec.core.basis import Basis
from cablespec.core.html import Child, Html, View, el, join
from cablespec.core.standard import standards
from cablespec.core.text import LANGS, Lang, Text, say
from cablespec.questions import Answer, ask
from cablespec.questions.answers import BOUNDS
from cablespec.questions.calculations import result_terms, tool_names_of

# The rest are folded away, so that the page hits stay in reach.
_SHOWN_CARDS, _SHOWN_ROWS = 4, 2
_ASKED = Text("最小弯曲半径 50米", "maximum resistance")
_UNCLEAR = ("1/2 外径", "15A 2.05 12 AWG 外径", "XYZ-1 3×2.5 外径")
_LAST_PART = r"(?:，|, )[^，,（）()]*[0-9][^，,（）()]*$"


class Request(TypedDict):
    lang: Lang
    text: str
    root: str  # the way from the page to the root of its language


def prepare(request: Mapping[str, int]) -> bool:
    """One step of the work that a first question would wait for; a question may come between two steps.

    Gives whether there are more.
    """
    steps = list(_preparations())
    steps[request["step"]]()
    return request["step"] + 1 < len(steps)


def _preparations() -> Iterator[Callable[[], object]]:
    """Reading the tables, compiling the readers' patterns, and running each tool once."""
    for standard in standards().values():
        for lang in LANGS:
            names = (standard.product.get(lang), say(standard.trade_name or "", lang), standard.as_typed)
            for cable in filter(None, names):
                yield partial(ask, f"{cable} {_ASKED.get(lang)}")
        yield partial(ask, standard.example)
    for question in _UNCLEAR:
        yield partial(ask, question)
    for name in standards():
        for tool in tool_names_of(name):
            yield partial(result_terms, tool)


def answer(request: Request) -> Html:
    view, found = View(request["lang"], request["root"]), ask(request["text"])
    if not found.is_question:
        return Html()
    runs = [
        list(run)
        for _, run in groupby(
            found.answers, lambda one: (one.subject, _name(view, one), one.bound, one.source)
        )
    ]
    cards = [
        card
        for run in runs
        for card in ([_row(view, run)] if len(run) > 2 else [_card(view, one) for one in run])
    ]
    shown = _SHOWN_ROWS if any(len(run) > 2 for run in runs[:_SHOWN_CARDS]) else _SHOWN_CARDS
    more = None
    if len(cards) > shown:
        count = len(cards) - shown
        summary = el("summary", "cs-answers__summary", view.t(f"另有 {count} 项", f"{count} more"))
        more = el("details", None, summary, cards[shown:])
    return join(cards[:shown], more, (el("p", "cs-answers__note", view.say(note)) for note in found.notes))


def _name(view: View, one: Answer) -> str:
    """What the answers of a row share. For one cable, their labels differ after the last comma."""
    label = view.say(one.label)
    return label if one.which else re.sub(_LAST_PART, "", label)


def _card(view: View, one: Answer) -> Html:
    return el(
        "a",
        "cs-answer",
        el("span", "cs-answer__subject", view.say(one.whole_subject)),
        el("span", "cs-answer__label", view.say(one.label)),
        el(
            "span",
            "cs-answer__value",
            _value(view, one),
            " ",
            el("span", "cs-answer__unit", view.say(one.unit)),
        ),
        _origin(view, one, [one]),
        href=view.href(one.link),
        data_answer=True,
    )


def _row(view: View, run: Sequence[Answer]) -> Html:
    """One quantity for many sizes, or at many frequencies."""
    first = run[0]
    name = _name(view, first)
    unit = next((view.say(one.unit) for one in run if one.unit), "")
    cells = [
        el(
            "a",
            None,
            el("span", "cs-answer__which", _which(view, one, name)),
            " ",
            _value(view, one),
            _basis(view, one) if one.basis is not Basis.PRINTED and not _is_uniform(run) else None,
            href=view.href(one.link),
            data_answer=True,
        )
        for one in run
    ]
    return el(
        "div",
        "cs-answer cs-answer--row",
        el("span", "cs-answer__subject", view.say(first.subject)),
        el("span", "cs-answer__label", name, " ", el("span", "cs-answer__unit", unit)),
        el("span", "cs-answer__cells", cells),
        _origin(view, first, run),
    )


def _which(view: View, one: Answer, name: str) -> str:
    """A cell's heading. A line doesn't break inside "(size 21)"."""
    heading = view.say(one.which) or view.say(one.label).removeprefix(name).lstrip("，, ")
    return re.sub(" (?=[0-9]+[)）])", "\u00a0", heading)


def _is_uniform(run: Sequence[Answer]) -> bool:
    return len({one.basis for one in run}) == 1


def _value(view: View, one: Answer) -> Html:
    is_words = one.value is None or not any(map(str.isdigit, view.say(one.text)))
    return el("b", "cs-answer__words" if is_words else None, view.say(one.text))


def _basis(view: View, one: Answer) -> Html:
    meaning = view.say(one.basis.meaning)
    return el("span", "cs-answer__basis", view.say(one.basis.label), data_basis=one.basis, title=meaning)


def _origin(view: View, first: Answer, run: Sequence[Answer]) -> Html:
    parts: list[Child] = [
        el("span", "cs-answer__bound", view.say(BOUNDS[first.bound])) if first.bound else None
    ]
    parts.append(_basis(view, first) if _is_uniform(run) else None)
    return el("span", "cs-answer__origin", [join(part, " ") for part in parts], view.say(first.source.label))
