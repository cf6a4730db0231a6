"""Why a question has no answer."""

from collections.abc import Sequence

from cablespec.core.standard import coded_standards
from cablespec.core.text import Text, join, quoted
from cablespec.questions.matching import Question
from cablespec.questions.search import Search
from cablespec.questions.subjects import Subject
from cablespec.questions.tokens import Token
from cablespec.questions.vocabulary import vocabulary

_SAY_MORE = Text(
    "请写出电缆和要查的量，如“{code} 外径”。", "Name a cable and a quantity, as in “{code} diameter”."
)
_UNUSED = Text("无法使用{words}，因此不给出数值。", "Could not use {words}, so no value is given.")
_NOT_COVERED = Text(
    "无法使用{words}：不是本站收录的型号，因此不给出数值。",
    "Could not use {words}: it is not a type code covered here, so no value is given.",
)
_NO_FIGURE = Text("{subject}：没有与{words}相符的数值。", "{subject}: no figure matches {words}.")
_WHICH_PRODUCT = Text(
    "无法确定问的是本站收录的产品，因此不给出数值。请写出型号或产品名称。",
    "This may be about a product that is not covered here, so no value is given. "
    "Add a type code or product name.",
)
_NEEDS_CODE = Text(
    "该值随型号规格而定。请写出完整型号，如 {code}。",
    "This depends on the type and size. Give a full code, such as {code}.",
)
# Words of one character that end a word we don't know more often than they stand alone: 水下, 漏缆.
_ENDINGS = ("下", "缆", "用", "线")


def why_not(subject: Subject, search: Search, refusal: Text | None) -> list[Text]:
    """`refusal` is what a reader had against the cable."""
    if search.faults:
        return [refusal or search.faults[0]]
    question = Question(subject, subject.rest)
    asks = [token for token in question.tokens if token.terms & vocabulary().quantities]
    lacks = (asked.fit(figure, in_full=True).unused for asked, figure in search.near_misses)
    unused: Sequence[Token] = min(
        lacks, key=lambda lack: (any(one in asks for one in lack), len(lack)), default=()
    )
    # Where a cable has no such figure at all, the fault doesn't lie with a frequency or a length.
    blameless = ("word", "amount") if subject.product and asks else ("word",)
    unused = unused or [token for token in question.tokens if token.kind not in blameless]
    words = join(_quoted(token, subject.rest) for token in unused)
    if refusal:
        return [refusal, *[_UNUSED.format(words=words)] * bool(unused)]
    if unused:
        are_codes = not subject.is_named and not subject.product and all(one.kind == "code" for one in unused)
        return [(_NOT_COVERED if are_codes else _UNUSED).format(words=words)]
    if search.needs_code:
        return [_NEEDS_CODE.format(code=subject.standard.example)]
    if asks and question.stray_goods:
        return [_WHICH_PRODUCT]
    if subject.product or (asks and subject.is_named):
        names = vocabulary().names[subject.standard.name]
        said = join(quoted(token.text) for token in question.tokens if not token.terms & names)
        return [_NO_FIGURE.format(subject=subject.title, words=said)]
    return [_SAY_MORE.format(code=next(iter(coded_standards().values())).example)]


def _quoted(token: Token, said: Sequence[Token]) -> Text:
    after = next((one.text for one in said if one.start == token.end), "")
    return quoted(token.text + after * (token.kind == "unknown" and after in _ENDINGS))
