"""What a tool's page asks of Python. The site's build asks the same for the worked example."""

from collections.abc import Generator, Mapping
from typing import Any, NotRequired, TypedDict

from cablespec.core import solve_fields
from cablespec.core.active_profile import active_profile
from cablespec.core.errors import InputError
from cablespec.core.fields import typed_form
from cablespec.core.html import Html, View, el, join
from cablespec.core.html.form import fault_reason
from cablespec.core.html.sheet import sheet_answer, sheet_detail, sheet_glance, sheet_inputs
from cablespec.core.registry import get_tool
from cablespec.core.sheet import Sheet
from cablespec.core.text import Lang


class Request(TypedDict):
    tool: str
    lang: Lang
    inputs: Mapping[str, str]


class Answer(TypedDict):
    html: Html
    glance: Html
    faults: dict[str, Html]
    """The reason for each refused field."""
    choices: dict[str, str]
    """What each choice was read as, since a link may spell it another way."""
    limits: NotRequired[dict[str, Any]]
    """Those of the profile's that were used, for a link to carry."""


class Detail(TypedDict):
    html: Html
    inputs: Html
    targets: dict[str, str]
    """The results that could be solved for, by key."""


# The answer, the detail and an export all come from one sheet.
_latest: tuple[object, Sheet | InputError] | None = None


def answer(request: Request, file: bytes | None = None) -> Answer:
    """The results, or why there are none."""
    view = _view(request)
    try:
        sheet = _sheet(request, file)
    except InputError as error:
        return _refusal(view, request, [error, *error.others])
    chosen = [field.name for field in get_tool(request["tool"]).fields if field.choices]
    choices = {name: typed_form(sheet.inputs.get(name)) for name in chosen}
    html = join(_solving_state(view, request, sheet), sheet_answer(view, sheet))
    given = Answer(html=html, glance=sheet_glance(view, sheet), faults={}, choices=choices, limits={})
    if sheet.profile_limits:
        from cablespec.core.profile.data import limits_data

        given["limits"] = limits_data(sheet.profile_limits)
    return given


def solve(request: Request, file: bytes | None = None) -> Generator[None, None, Answer]:
    """`answer`, with pauses at which a newer keystroke can end a search for an unknown."""
    yield from _work_out(request, file)
    return answer(request, file)


def detail(request: Request, file: bytes | None = None) -> Detail:
    """Charts and working cost more than results, so the page asks for them once typing pauses."""
    view, sheet = _view(request), _sheet(request, file)
    targets = {choice.value: view.say(choice.label) for choice in solve_fields.targets(sheet)}
    return Detail(html=sheet_detail(view, sheet), inputs=sheet_inputs(view, sheet), targets=targets)


def rehearse(request: Request, file: bytes | None = None) -> None:
    """The work of an answer, done again only to warm the interpreter up."""
    global _latest
    _latest = None
    answer(request, file)


def run_in(module: str) -> None:
    """Answers a tool's example while its page is being laid out, since a first answer takes the longest."""
    tool = get_tool(module.rpartition(".")[2].replace("_", "-"))
    answer(Request(tool=tool.name, lang="zh", inputs=tool.example))


def data(request: Request, file: bytes | None = None) -> dict[str, Any]:
    """The sheet as the command's `--json` prints it."""
    return _sheet(request, file).to_dict(request["lang"])


def word(request: Request, file: bytes | None = None) -> bytes:
    from cablespec.word.sheet import sheet_docx

    return sheet_docx(_sheet(request, file), request["lang"])


def _view(request: Request) -> View:
    return View(request["lang"], "../")


def _sheet(request: Request, file: bytes | None) -> Sheet:
    for _ in _work_out(request, file):
        pass
    assert _latest is not None
    if isinstance(_latest[1], InputError):
        raise _latest[1]
    return _latest[1]


def _work_out(request: Request, file: bytes | None) -> Generator[None, None, None]:
    global _latest
    key = repr({**request, "lang": None, "profile": None}), active_profile(), file
    if _latest is None or _latest[0] != key:
        try:
            _latest = key, (yield from _run(request, file))
        except InputError as error:
            _latest = key, error


def _run(request: Request, file: bytes | None) -> Generator[None, None, Sheet]:
    tool, inputs = get_tool(request["tool"]), dict(request["inputs"])
    for field in tool.fields:
        if field.kind == "file" and inputs.get(field.name):
            from cablespec.core.attachment import Attachment

            # The page names its file as "name#checksum". That is never a path to open.
            inputs[field.name] = Attachment(inputs[field.name].rsplit("#", 1)[0], file)
    if tool.unknowns:
        unknown, key, value = (inputs.pop(name, "") for name in solve_fields.NAMES)
        if unknown and key and value:
            from cablespec.solving.page import solving

            return (yield from solving(tool, unknown, key, value, inputs))
    return tool.run(inputs)


def _solving_state(view: View, request: Request, sheet: Sheet) -> Html | None:
    if sheet.solution:
        from cablespec.solving.page import solution_card

        return solution_card(view, sheet, sheet.solution)
    if not any(map(request["inputs"].get, solve_fields.NAMES)):
        return None
    waiting = view.t(
        "尚未反算：请填全待求量、目标结果和目标值。以下结果按所填输入算得。",
        "Not solved yet: choose the unknown, a result and its target. The sheet below uses the typed inputs.",
    )
    return el("p", "cs-notice", waiting)


def _refusal(view: View, request: Request, faults: list[InputError]) -> Answer:
    tool = get_tool(request["tool"])
    names = {field.name for field in tool.fields}.union(solve_fields.NAMES if tool.unknowns else ())
    lines = [
        el("li", None, el("button", None, fault.text(view.lang), type="button", data_go_to=fault.field))
        if fault.field in names
        else el("li", None, fault.reason(view.lang))
        for fault in faults
    ]
    ignore = el("button", "cs-button", view.t("忽略此项", "Ignore it"), type="button", data_drop_unknown=True)
    heading = view.t("输入有误，暂无结果", "No result until the input is corrected")
    notice = el(
        "div",
        "cs-notice cs-notice--error cs-refusal",
        el("b", None, heading),
        el("ul", None, lines),
        ignore if request["inputs"].keys() - names else None,
    )
    return Answer(
        html=notice,
        glance=el("span", "cs-glance__words cs-glance__fault", faults[0].text(view.lang)),
        faults={fault.field: fault_reason(view, fault) for fault in faults},
        choices={},
    )
