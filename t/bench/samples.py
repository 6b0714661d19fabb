"""The benchmark's inputs: invented ships and letters, the same at every run."""

import datetime
import random
from pathlib import Path

PARTICULARS, CONDITIONS, LEVERS = (
    [line.split(",") for line in table.splitlines() if not line.startswith("#")]
    for table in Path("fixtures/seiner.csv").read_text(encoding="utf-8").split("\n\n"))


def contract_date(chance: random.Random) -> datetime.date:
    """In two editions, on both sides of a letter."""
    return datetime.date(2022, 1, 1) + datetime.timedelta(chance.randrange(730))


def ship(number: int, conditions: int = 6) -> str:
    """The example seiner with a name, a date and figures of her own, so that no cache can help."""
    chance = random.Random(number)
    own = {"name": f"Example seiner {number}", "contract_date": str(contract_date(chance))}
    rows, levers = [CONDITIONS[0]], [[row[0]] for row in LEVERS]
    gm = CONDITIONS[0].index("gm")
    for index in range(conditions):
        model = 1 + index % (len(CONDITIONS) - 1)
        scale = chance.uniform(0.85, 1.15)
        row = CONDITIONS[model].copy()
        row[0] += f" {index + 1}"
        row[gm] = f"{float(row[gm]) * scale:.2f}"
        rows.append(row)
        levers[0].append(row[0])
        for line, given in zip(levers[1:], LEVERS[1:]):
            line.append(f"{float(given[model]) * scale:.3f}")
    particulars = [[key, own.get(key, value)] for key, value in PARTICULARS]
    return "\n".join("".join(",".join(row) + "\n" for row in table) for table in (particulars, rows, levers))


def write_fleet(folder: Path, ships: int) -> Path:
    folder.mkdir()
    for number in range(ships):
        (folder / f"ship-{number:06}.csv").write_text(ship(number), encoding="utf-8")
    return folder


def register(ships: int) -> str:
    chance = random.Random(0)
    return "name,type,length,contract_date\n" + "".join(
        f"Example seiner {number},fishing,21.4,{contract_date(chance)}\n" for number in range(ships))


def write_letters(folder: Path, count: int) -> list[Path]:
    """Each applies to the example seiner, and amends one of the paragraphs that she is checked against."""
    folder.mkdir()
    paragraphs = ["2.2.1", "2.2.2", "2.2.4", "2.3.1", "3.3", "4.1.1"]
    paths = [folder / f"example-{number}.yaml" for number in range(count)]
    for number, path in enumerate(paths):
        day = datetime.date(2023, 1, 2) + datetime.timedelta(number * 100 // count)
        path.write_text(
            "rules: rs-small-fishing\nsource: An invented letter\n"
            f"letter:\n  number: example-{number}\n  edition: 2023\n  in_force: {day}\n"
            f"  clause:\n    - {{date: contract_date, from: {day}}}\n"
            f"  amendments:\n    - {{action: replace, paragraph: {paragraphs[number % len(paragraphs)]}}}\n")
    return paths
