"""Runs the tools whose inputs a question gives."""

import math
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache, lru_cache
from itertools import permutations
from typing import NamedTuple

from cablespec.core.errors import InputError
from cablespec.core.fields import Field, typed_form
from cablespec.core.html.view import View
from cablespec.core.registry import get_tool, modules_in
from cablespec.core.results import Step
from cablespec.core.sheet import Sheet
from cablespec.core.standard import standards
from cablespec.core.text import Text, Wording
from cablespec.core.tool import Tool
from cablespec.questions.labels import both, listed, name_of, words_of
from cablespec.questions.subjects import Subject, could_name_a_cable, spelt
from cablespec.questions.tokens import Token
from cablespec.questions.vocabulary import vocabulary

_MOST_AMOUNTS = 5
_MOST_NAME_TOKENS = 4


class Calculation(NamedTuple):
    title: Text
    sheet: Sheet
    results: list[Step]
    subject: Wording
    rest: list[Token]  # what is left of the question
    link: str
    has_length: bool
    is_named: bool  # whether the tool itself recognised what it is about


@cache
def tool_names_of(name: str) -> list[str]:
    names = (module.replace("_", "-") for module in modules_in(f"{name}/tools"))
    return [tool for tool in names if tool != standards()[name].inspection_tool]


@cache
def _product_fields(name: str) -> set[str]:
    """The inputs by which a standard's tools are told the product."""
    standard = standards()[name]
    if not standard.example:
        return set()
    links = standard.calculators(standard.reader.read(standard.example, "text").product)
    return {field for link in links for field, _ in link.query}


@cache
def result_terms(tool: str) -> frozenset[str]:
    """A tool is not run for a question that asks for a quantity that its worked example doesn't give."""
    declared = get_tool(tool)
    steps = declared.run(declared.example).results.values()
    return frozenset().union(*(name_of(step.label).terms | words_of(step.label).terms for step in steps))


def calculations(subject: Subject, text: str, said: Sequence[Token]) -> Iterator[Calculation | InputError]:
    """With each tool's objection to an input that the question gave."""
    if any(token.is_table for token in said):
        return
    for tool in map(get_tool, tool_names_of(subject.standard.name)):
        form = _Form(tool, said)
        if form.take_subject(subject, text) and form.take_inputs():
            asked = {term for token in form.rest for term in token.terms} & vocabulary().quantities
            try:
                if form.rest and (not asked or asked & result_terms(tool.name)):
                    yield from form.calculate(subject)
            except InputError as error:
                # With a word that nothing explains, the question may not be for this tool at all.
                if error.field in form.inputs and all(token.kind != "unknown" for token in form.rest):
                    yield error


class _Form:
    """A tool's inputs, as they are filled in from a question."""

    def __init__(self, tool: Tool, said: Sequence[Token]) -> None:
        self.tool = tool
        self.rest = list(said)
        self.inputs: dict[str, str] = {}
        self.about: set[str] = set()  # the inputs that say which product
        self.is_named = False

    def take_subject(self, subject: Subject, text: str) -> bool:
        names = {field.name for field in self.tool.fields}
        self.about = _product_fields(subject.standard.name) & names
        if subject.product:
            links = subject.standard.calculators(subject.product)
            self.inputs = {name: value for link in links for name, value in link.query if name in names}
            return bool(self.inputs)
        first = self.tool.fields[0]
        if first.kind != "text":
            return True
        return not self.about and self._take_name(first, text)

    def _take_name(self, field: Field, text: str) -> bool:
        """For a product with no type code: the longest run of words that the tool's first input accepts."""
        for count in range(_MOST_NAME_TOKENS, 0, -1):
            for at in range(len(self.rest) - count + 1):
                run = self.rest[at : at + count]
                has_size = any(token.kind in ("code", "amount") for token in run)
                if (
                    has_size
                    and all(map(could_name_a_cable, run))
                    and _accepts(self.tool.package, spelt(text, run))
                ):
                    self.inputs[field.name] = spelt(text, run)
                    self.about = {field.name}
                    self.is_named = any(token.kind == "code" for token in run)
                    del self.rest[at : at + count]
                    return True
        return False

    def take_inputs(self) -> bool:
        """False if a number is left over that no input takes."""
        for token in list(self.rest):
            if token in self.rest:
                self._take_choice(token)
        for token in [token for token in self.rest if token.amount]:
            self._take_named(token)
        amounts = [token for token in self.rest if token.amount]
        if len(amounts) > _MOST_AMOUNTS:
            return False
        places = [field for field in self._open_numbers() if field.required or not field.group]
        best = min(
            permutations(places[: _MOST_AMOUNTS + 1], len(amounts)),
            key=lambda order: sum(map(self._doubt, amounts, order)),
            default=(),
        )
        if len(best) < len(amounts) or any(map(math.isinf, map(self._doubt, amounts, best))):
            return False
        for token, field in zip(amounts, best, strict=True):
            self._fill(field, token)
        return bool(self.inputs)

    def _open_numbers(self) -> list[Field]:
        return [
            one
            for one in self.tool.fields
            if one.kind in ("number", "integer") and one.name not in self.inputs
        ]

    def _take_choice(self, token: Token) -> None:
        for field in self.tool.fields:
            if field.name in self.inputs or token.terms & vocabulary().quantities:
                continue
            value = ""
            if field.kind == "flag":
                value = (
                    "yes"
                    if (token.terms,) == name_of(field.label).ways[0][:1] and token.kind == "word"
                    else ""
                )
            elif field.kind == "choice" and not token.text.isdigit():
                for choice in field.choices:
                    if token.text.lower() == choice.value.lower() or token.terms == {choice.value}:
                        value = choice.value
            if value:
                self.inputs[field.name] = value
                self.rest.remove(token)
                return

    def _take_named(self, token: Token) -> None:
        """A number beside the name of an input: "pitch 18 mm", "8 carriers"."""
        at = self.rest.index(token)
        runs = [self.rest[start:at] for start in range(max(at - 3, 0), at)]
        runs += [self.rest[at + 1 : at + 1 + count] for count in (2, 1)]
        for run in runs:
            if not run or not all(one.terms for one in run):
                continue
            terms = frozenset().union(*(one.terms for one in run))
            fitting = [
                field
                for field in self._open_numbers()
                if terms <= words_of(field.label).terms
                and name_of(field.label).unsaid(terms)
                in (
                    (0,)
                    if field.group and not field.required and token.amount and token.amount.unit
                    else (0, 1, 2)
                )
                and _in_unit(token, field) is not None
            ]
            # The one quantity of a question is what it asks for, and so names no input.
            others = any(one.terms & vocabulary().quantities for one in self.rest if one not in run)
            if fitting and others:
                self._fill(min(fitting, key=lambda field: not field.required), token)
                self.rest = [one for one in self.rest if one not in run]
                return

    def _doubt(self, token: Token, field: Field) -> float:
        """How unlikely it is that an unnamed number is meant for this input."""
        assert token.amount
        value, unit = _in_unit(token, field), token.amount.unit
        if (
            value is None
            or not (unit or field.required)
            or (unit == "m" and field.unit.endswith("Hz") and not self._has_another_length(token))
        ):
            return math.inf
        usual = field.example or typed_form(field.default)
        far = abs(math.log(float(value) / float(usual))) if usual and value > 0 and float(usual) > 0 else 0
        return (
            far
            + 10 * (not field.required)
            + 3 * (unit == "m" and field.unit.endswith("Hz"))
            + 0.5 * (unit == "M" and field.unit == "m")
        )

    def _has_another_length(self, token: Token) -> bool:
        return any(
            one.amount and one.amount.unit and one.amount.given_in("m")
            for one in self.rest
            if one is not token
        )

    def _fill(self, field: Field, token: Token) -> None:
        value = _in_unit(token, field)
        self.inputs[field.name] = typed_form(value.normalize() if value else value)
        self.rest.remove(token)

    def calculate(self, subject: Subject) -> Iterator[Calculation]:
        """With inputs missing, only the results that stay the same whatever those inputs are."""
        missing = [field for field in self.tool.fields if field.required and field.name not in self.inputs]
        if missing and (not self.about or any(field.kind in ("text", "lines") for field in missing)):
            return
        inputs = {field.name: field.example for field in missing} | self.inputs
        sheet = self.tool.run(inputs)
        results = list(sheet.results.values())
        if missing:
            other = self.tool.run(inputs | {field.name: _another(field) for field in missing})
            same = [(step.key, step.value, step.label) for step in other.results.values()]
            results = [step for step in results if (step.key, step.value, step.label) in same]
            sheet.notes = [note for note in sheet.notes if note in other.notes]
        results = [step for step in results if not self._echoes_a_default(step)]
        title = subject.title
        if not subject.product and self.tool.fields[0].kind == "text":
            # A sheet's subject goes on to its inputs, some of which may be made up here.
            title = Text(*(re.split("，|, ", text)[0] for text in both(sheet.subject)))
        given = [
            listed([field.label, field.shown(sheet.inputs[field.name])], Text(" ", " "))
            for field in self.tool.fields
            if field.name in self.inputs
            and not (field.name in self.about and (subject.product or field.kind == "text"))
        ]
        has_length = any(
            field.unit in ("m", "km") and field.name in self.inputs for field in self.tool.fields
        )
        link = View("en").href(f"tools/{self.tool.name}.html", inputs.items())
        yield Calculation(
            self.tool.title,
            sheet,
            results,
            listed([title, *given], Text("；", "; ")),
            self.rest,
            link,
            has_length,
            self.is_named,
        )

    def _echoes_a_default(self, step: Step) -> bool:
        """The VSWR behind a load that is assumed to be perfect says nothing of the cable."""
        return any(
            field.name not in self.inputs
            and field.default == step.value
            and name_of(field.label).heads & name_of(step.label).heads
            for field in self.tool.fields
        )


@lru_cache(maxsize=256)
def _accepts(name: str, typed: str) -> bool:
    """Whether the first input of a standard's main tool does."""
    tool = get_tool(standards()[name].main_tool)
    try:
        tool.run(tool.example | {tool.fields[0].name: typed})
    except InputError:
        return False
    return True


def _in_unit(token: Token, field: Field) -> Decimal | None:
    amount = token.amount
    if amount is None or amount.low != amount.high:
        return None
    converted = amount.given_in(field.unit) if amount.unit else amount
    return None if converted is None else converted.low


def _another(field: Field) -> str:
    """A valid value that is well away from the example."""
    if field.choices:
        return next(choice.value for choice in field.choices if choice.value != field.example)
    return typed_form(Decimal(field.example) * Decimal("0.37")) if field.kind == "number" else "1"
