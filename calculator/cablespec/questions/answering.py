"""From a question to its answers: each cable that it may mean, then the figures that fit its other words."""

from collections.abc import Sequence
from decimal import Context, localcontext

from cablespec.core.standard import standards
from cablespec.core.text import OR, Text, join
from cablespec.questions.answers import Answer, Answers
from cablespec.questions.lists import ways_apart
from cablespec.questions.matching import Question
from cablespec.questions.refusals import why_not
from cablespec.questions.search import DOUBTFUL, Match, Search
from cablespec.questions.subjects import Subject, find_subjects, with_plain_code
from cablespec.questions.tokens import Token, prepared, tokens
from cablespec.questions.vocabulary import vocabulary

LONGEST_QUESTION = 200
# With more answers than this, their bases alone mark what is in doubt.
_MOST_EXPLAINED = 12
_MOST_LISTED = 12

_TOO_LONG = Text("问题过长，最多 {most} 个字符。", "The question is too long. Maximum: {most} characters.")
_TOO_MANY = Text(
    "所列的电缆和条件过多，一次最多查 {most} 种组合。",
    "Too many cables and conditions. Maximum: {most} combinations.",
)
_OVERFULL = Answers(notes=(_TOO_MANY.format(most=_MOST_LISTED),))
_DOUBT = Text("{title}：{used}", "{title}: {used}")


def ask(text: str) -> Answers:
    """
    >>> ask("max pull HCTAY-50-32").to_dict()["answers"][0]["value"]
    2500
    """
    if not isinstance(text, str):
        raise TypeError(f"A question is a str, not {type(text).__name__}")
    if len(text) > LONGEST_QUESTION:
        return Answers(notes=(_TOO_LONG.format(most=LONGEST_QUESTION),), is_question=False)
    # A caller's own decimal context must not change an answer.
    with localcontext(Context(prec=28)):
        text = prepared(text)
        return _for_each(text, _MOST_LISTED)


def _for_each(text: str, most: int) -> Answers:
    """A list is answered only if every item is."""
    said, refused = tokens(text), None
    for questions, is_joined, are_numbers in ways_apart(text, said):
        if len(questions) > most:
            return _OVERFULL if is_joined else _for_one(text, said)
        found = [_for_each(question, most // len(questions)) for question in questions]
        counts = [len(one.answers) for one in found]
        if not is_joined:
            if _are_rows(found):
                return _together([*found, *(one for one in [_for_one(text, said)] if one.answers)])
        elif all(counts):
            # In "1800M、50M" one picks a cell and the other leaves a whole row: a frequency and a length.
            if not are_numbers or max(counts) <= 2 * min(counts):
                return _together(found)
        elif any(counts) or _OVERFULL in found:
            refused = refused or found[counts.index(0)]
            if are_numbers:
                return refused
    # Codes that make no list may be the parts of one: "ZXYP3V、2×2×1.5".
    whole = _for_one(text, said)
    return refused if refused and not whole.answers else whole


def _are_rows(found: Sequence[Answers]) -> bool:
    """Whether each item picks its own cells from a table, as 900 and 1800 do."""
    links = [answer.link for one in found for answer in one.answers]
    are_alike = len({len(one.answers) for one in found}) == 1
    return are_alike and 0 < len(links) == len({link for link in links if "?cell=" in link})


def _together(found: Sequence[Answers]) -> Answers:
    answers = dict.fromkeys(answer for one in found for answer in one.answers)
    return Answers(tuple(answers), tuple(dict.fromkeys(note for one in found for note in one.notes)))


def _for_one(text: str, said: Sequence[Token]) -> Answers:
    found = _answers(text, said)
    if not found.answers and (plain := with_plain_code(text, said)):
        plain = prepared(plain)
        again = _answers(plain, tokens(plain))
        return again if again.answers else found
    return found


def _answers(text: str, said: Sequence[Token]) -> Answers:
    products, refusal = find_subjects(text, said)
    subjects, search = products or _standards(said), Search(text)
    found = [_about(subject, search) for subject in subjects]
    if not products:
        found.sort(key=lambda matches: matches[0].unsaid if matches else 0)
    matches = [match for some in found for match in some]
    if not matches:
        asks = any(token.terms & vocabulary().quantities for token in said)
        names_one = subjects[0].is_named or any(token.kind in ("code", "amount") for token in said)
        return Answers(
            (), tuple(why_not(subjects[0], search, refusal)), bool(products) or (asks and names_one)
        )
    answers = _merged([match.answer for match in matches])
    notes = [note for subject in products for note in subject.notes]
    notes += [note for match in matches for note in match.notes]
    if len(answers) <= _MOST_EXPLAINED:
        doubts = (one for answer in answers for one in answer.errata if one.basis in DOUBTFUL)
        notes += [_DOUBT.format(title=one.title, used=one.used) for one in doubts]
    return Answers(answers, tuple(dict.fromkeys(notes)))


def _standards(said: Sequence[Token]) -> list[Subject]:
    """Those that a question with no product names, or else all."""
    terms, names = {term for token in said for term in token.terms}, vocabulary().names
    found = [
        Subject(one, None, tuple(said), (), bool(terms & names[one.name])) for one in standards().values()
    ]
    return [subject for subject in found if subject.is_named] or found


def _about(subject: Subject, search: Search) -> list[Match]:
    if matches := search.best(Question(subject, subject.rest)):
        return matches
    # "Diameter and weight" is two questions, and is answered only if both are.
    parts = [search.best(Question(subject, part)) for part in _apart(search.text, subject.rest)]
    return [match for some in parts for match in some] if all(parts) else []


def _apart(text: str, said: Sequence[Token]) -> list[list[Token]]:
    """None if there is a number or a part, which might belong to either or to both."""
    known = vocabulary()
    parts: list[list[Token]] = []
    for token in said:
        if (
            not parts
            or token.terms & known.conjunctions
            or text[: token.start].rstrip().endswith(("、", ","))
        ):
            parts.append([])
        parts[-1].append(token)
    each_asks = all(any(token.terms & known.quantities for token in part) for part in parts)
    is_plain = all(token.kind == "word" and not token.terms & (known.parts | known.goods) for token in said)
    return parts if len(parts) > 1 and each_asks and is_plain else []


def _merged(answers: list[Answer]) -> tuple[Answer, ...]:
    """Readings of a question that come to the same figure share one answer."""
    alike: dict[Answer, list[Answer]] = {}
    for answer in answers:
        alike.setdefault(answer._replace(subject="", link=""), []).append(answer)
    return tuple(
        same[0]._replace(subject=join(dict.fromkeys(one.subject for one in same), OR))
        for same in alike.values()
    )
