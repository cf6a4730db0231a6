"""Builds a product from answers in plain words, never leaving an answer that its standard rules out."""

from collections.abc import Mapping
from typing import NamedTuple

from cablespec.core.codes import Product, Ruling
from cablespec.core.errors import InputError
from cablespec.core.fields import Field, typed_form
from cablespec.orders.families import Family, family_of


class Change(NamedTuple):
    """An answer that could not stand. With no `ruling`, it was not among the choices at all."""

    question: Field
    asked: str
    given: str
    ruling: Ruling | None


class Configuration(NamedTuple):
    family: Family
    answers: dict[str, str]
    rulings: dict[str, dict[str, Ruling]]  # by question, then by the choice that is ruled out
    changes: tuple[Change, ...]
    outcome: Product | InputError  # only a typed answer, such as a diameter, can be refused


def configure(family: Family, wanted: Mapping[str, str]) -> Configuration:
    """Settle the answers in order, so that an earlier one prevails. One that is absent takes its example.

    >>> from cablespec.orders.families import COAX
    >>> configure(COAX, {"size": "22", "jacket": "YZ"}).outcome.code
    'HCTAYZ-50-22'
    """
    catalogue = family.catalogue
    answers: dict[str, str] = {}
    rulings: dict[str, dict[str, Ruling]] = {}
    changes = []
    for question in catalogue.QUESTIONS:
        name = question.name
        verdicts = {
            choice.value: catalogue.rule_out(name, choice.value, answers) for choice in question.choices
        }
        rulings[name] = {value: ruling for value, ruling in verdicts.items() if ruling}
        asked = _as_choice(question, wanted.get(name, question.example))
        answers[name] = _nearest_allowed(question, asked, rulings[name])
        if name in wanted and answers[name] != asked:
            changes.append(Change(question, asked, answers[name], rulings[name].get(asked)))
    outcome: Product | InputError
    try:
        outcome = catalogue.build(answers)
    except InputError as fault:
        outcome = fault
    return Configuration(family, answers, rulings, tuple(changes), outcome)


def configuration_of(product: Product) -> Configuration:
    family = family_of(product)
    return configure(family, family.catalogue.answers_for(product))


def _as_choice(question: Field, typed: str) -> str:
    """A link may spell a choice by its label or an alias."""
    try:
        return typed_form(question.read(typed)) if question.choices else typed
    except InputError:
        return typed


def _nearest_allowed(question: Field, asked: str, ruled_out: Mapping[str, Ruling]) -> str:
    """Choices that are alike stand together, so the nearest in the list changes the product least."""
    values = [choice.value for choice in question.choices]
    if not values:
        return asked
    start = values.index(asked if asked in values else question.example)
    allowed = [value for value in values if value not in ruled_out]
    return min(allowed, key=lambda value: abs(values.index(value) - start))
