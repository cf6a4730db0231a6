from collections.abc import Iterable, Mapping
from typing import NamedTuple


class Row(NamedTuple):
    measure: str
    figures: str
    value: float
    limit: float
    unit: str = "×"

    @property
    def met(self) -> bool:
        return self.value <= self.limit


def worst(values: Mapping[str, float], title: str) -> tuple[str, float]:
    """Print every value, and give the highest."""
    print(f"{title}: " + ", ".join(f"{name} {value:.0f}" for name, value in values.items()), flush=True)
    return max(values.items(), key=lambda item: item[1])


def table(rows: Iterable[Row]) -> str:
    lines = ["| Measure | Figures | Result | At most | |", "|---|---|---|---|---|"]
    for row in rows:
        cells = (row.measure, row.figures, f"{row.value:.3g} {row.unit}", f"{row.limit:.3g} {row.unit}")
        lines.append(f"| {' | '.join(cell.strip() for cell in cells)} | {'met' if row.met else 'MISSED'} |")
    return "\n".join(lines)
