"""The `cablespec` command. Exit codes: 0; 1 for a failed verdict; 2 for bad input or lost output."""

import atexit
import codecs
import gc
import os
import sys
from collections.abc import Sequence

from cablespec import __version__
from cablespec.cli.options import BAD_INPUT, PROFILE, take_lang
from cablespec.cli.streams import guarded
from cablespec.core.errors import InputError
from cablespec.core.text import Lang

__all__ = ["main"]

# Each is a module here with `main(argv, lang)`, imported only when asked for.
_COMMANDS = ("ask", "batch", "datasheet", "records", "site")
_INTERRUPTED = 130
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


def main(argv: Sequence[str] | None = None) -> int:
    _print_any_character()
    if argv is None:
        # The process is ours. Neither what its imports make nor what it holds at its end needs collecting.
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)
    arguments = sys.argv[1:] if argv is None else argv
    return guarded(lambda: _run(arguments), lambda: _lang_of(arguments))


def _lang_of(argv: Sequence[str]) -> Lang:
    try:
        return take_lang(argv, _system_lang())[1]
    except InputError:
        return _system_lang()


def _run(argv: Sequence[str]) -> int:
    lang = _system_lang()
    try:
        arguments, lang = take_lang(argv, lang)
        if any(word.partition("=")[0] == PROFILE.flag for word in arguments):
            from cablespec.cli.profile import run_with_profile

            status = run_with_profile(_dispatch, arguments, lang)
        else:
            status = _dispatch(arguments, lang)
    except InputError as error:
        from cablespec.cli.tools import error_lines

        print(*error_lines(error, lang), sep="\n", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status


def _dispatch(arguments: list[str], lang: Lang) -> int:
    command, *rest = arguments or ["--help"]
    if command in ("-h", "--help", "help"):
        if rest and command == "help":
            return _dispatch([rest[0], "--help"], lang)
        from cablespec.cli.help import overview

        print(overview(lang))
        return 0
    if command in ("-V", "--version"):
        print(f"cablespec {__version__}")
        return 0
    if command in _COMMANDS:
        module = f"{__name__}.{command}"
        __import__(module)
        return int(sys.modules[module].main(rest, lang))
    from cablespec.cli.tools import run_tool

    return run_tool(command, rest, lang)


def _system_lang() -> Lang:
    names = ("CABLESPEC_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
    setting = next(filter(None, map(os.environ.get, names)), "")
    if not setting and os.name == "nt":
        import locale

        setting = locale.getlocale()[0] or ""
    return "zh" if setting.lower().startswith(("zh", "chinese")) else "en"


def _print_any_character() -> None:
    """A legacy code page has no Ω or ², and must not turn a result into a traceback."""
    codecs.register_error(__name__, _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors=__name__)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    from cablespec.cli.code_pages import stand_in

    assert isinstance(error, UnicodeEncodeError)
    return "".join(stand_in(error.object, index) for index in range(error.start, error.end)), error.end
