"""The command's speed, in an environment that holds nothing else to slow `python -c pass`."""

import os
import random
import statistics
import subprocess
import sys
import time
import venv
from collections.abc import Sequence
from pathlib import Path

import cablespec
from benchmarks.report import Row, worst

_RUNS_PER_ROUND = 4
_SMALL, _LARGE = 10_000, 100_000
_CODES = (
    "HCAAYZ-50-12",
    "7/8馈线",
    "ZXYP3VP3P1-300/500V-{pairs}*2*1.5",
    "zxpfp3p1—32 {pairs}x2x0.75mm2",
    "HCAAY-50-22",
    "CCA-15A-{diameter:.2f}",
    "铜包铝线 CCA-10H-{diameter:.2f} 第 {row} 盘",
)


class Installed:
    def __init__(self, folder: Path) -> None:
        venv.create(folder, symlinks=True)
        self.python, self.script = folder / "bin" / "python", folder / "bin" / "cablespec"
        pip = [sys.executable, "-m", "pip", "--python", str(self.python), "--disable-pip-version-check"]
        subprocess.run([*pip, "install", "--quiet", str(Path(__file__).parent.parent)], check=True)

    def run(self, arguments: Sequence[str | Path]) -> tuple[float, float]:
        """Milliseconds taken, and the most megabytes held."""
        variables = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        start = time.perf_counter()
        with subprocess.Popen([self.python, *arguments], stdout=subprocess.DEVNULL, env=variables) as process:
            _, status, usage = os.wait4(process.pid, 0)
        taken = 1000 * (time.perf_counter() - start)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            raise RuntimeError(f"{arguments} failed")
        return taken, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def calculation(installed: Installed, rounds: int) -> list[Row]:
    commands: dict[str, list[str | Path]] = {"": ["-c", "pass"]}
    for tool in cablespec.all_tools():
        options = [f"--{name}={value}" for name, value in tool.example.items()]
        commands[tool.name] = [installed.script, tool.name, *options]
    runs = [[installed.run(one)[0] for one in commands.values()] for _ in range(rounds * _RUNS_PER_ROUND)]
    times = dict(zip(commands, map(statistics.median, zip(*runs, strict=True)), strict=True))
    bare = times.pop("")
    name, slowest = worst(times, "shell ms")
    figures = f"{slowest:.0f} ms ({name}); python -c pass {bare:.1f} ms"
    return [Row("A calculation from the shell", figures, slowest / bare, 6)]


def order_lists(installed: Installed, scratch: Path) -> list[Row]:
    def check(rows: int) -> tuple[float, float]:
        _write_orders(orders := scratch / "orders.csv", rows)
        (checked := scratch / "checked.csv").unlink(missing_ok=True)
        return sorted(installed.run([installed.script, "batch", orders, "-o", checked]) for _ in range(3))[1]

    (small, _), (large, megabytes) = check(_SMALL), check(_LARGE)
    figures = f"{large / 1000:.1f} s; {small / 1000:.2f} s"
    return [
        Row("100,000 order rows against 10,000", figures, large / small, 12),
        Row("Memory for 100,000 order rows", "peak resident", megabytes, 500, "MB"),
    ]


def _write_orders(path: Path, rows: int) -> None:
    """A seventh of the codes are invalid, and another seventh are each written in a way of their own."""
    chance = random.Random(0)
    with path.open("w", encoding="utf-8") as file:
        file.write("序号,规格型号,单位,数量,备注\n")
        for row in range(1, rows + 1):
            parts = {"pairs": chance.choice((1, 2, 4)), "diameter": chance.uniform(0.2, 8), "row": row}
            file.write(
                f"{row},{chance.choice(_CODES).format(**parts)},米,{chance.randint(1, 5000)},项目 {row}\n"
            )
