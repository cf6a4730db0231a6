"""Turns the sources in /job/input into bytecode in /job/output."""

import marshal
from importlib.util import MAGIC_NUMBER

# No flags, date or size: there is no source to compare them with.
_HEADER = MAGIC_NUMBER + bytes(12)


def main() -> None:
    with open("/job/input", "rb") as given:
        sources: dict[str, bytes] = marshal.load(given)
    compiled = {
        path: _HEADER + marshal.dumps(compile(source, path, "exec", dont_inherit=True, optimize=2))
        for path, source in sources.items()
    }
    with open("/job/output", "wb") as output:
        marshal.dump(compiled, output, 2)


if __name__ == "__main__":
    main()
