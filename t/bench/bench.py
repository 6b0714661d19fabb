"""Measures Keelmark against its peers and its floor, and prints the figures of docs/performance.md."""

import argparse
import os
import re
import shutil
import statistics
import sys
import tempfile
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Callable

import samples
from peers import Peer, find_peers, pdf_text
from steps import steps_of
from timing import VERDICTS, Command, fresh_seconds, medians, output, seconds, seconds_and_megabytes

SHIP = Path("fixtures/seiner.csv")
SEA_GOING_SHIP = Path("fixtures/coaster.csv")
LETTER = "314-26-1733c"
CORES = len(os.sched_getaffinity(0))
REGISTER = 100_000


def duration(taken: float) -> str:
    if taken >= 120:
        return f"{taken / 60:.1f} min"
    return f"{taken:.1f} s" if taken >= 1 else f"{taken * 1000:.{0 if taken >= 0.1 else 1}f} ms"


@dataclass
class Bench:
    build: Path
    scratch: Path
    peers: list[Peer]
    ships: int  # in the smaller fleet
    rounds: int
    rows: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def keelmark(self, *arguments: str | Path) -> Command:
        return [self.build / "keelmark", *arguments]

    def report(self, ship: Path, *options: str | Path) -> Command:
        return self.keelmark("check", ship, "-o", self.scratch / "report.pdf", *options)

    def timed_report(self, ship: Path, *options: str | Path) -> Callable[[], float]:
        return partial(fresh_seconds, self.report(ship, *options), self.scratch / "report.pdf")

    def result(self, ship: Path) -> Path:
        path = self.scratch / f"{ship.stem}.json"
        path.write_text(output(self.keelmark("check", ship, "--json"), VERDICTS), encoding="utf-8")
        return path

    def add(self, work: str, measured: str, figure: float, unit: str, must: float,
            aim: float | None = None) -> None:
        """More is better for a figure in "× faster", and less for any other."""
        sign = 1 if unit == "× faster" else -1
        standing = ("aim met" if aim and sign * figure >= sign * aim
                    else "met" if sign * figure >= sign * must else "**missed**")
        short = unit.removesuffix(" faster")
        cells = [work, measured, f"{figure:.1f}{unit}", f"{must:g}{short}",
                 f"{aim:g}{short}" if aim else "", standing]
        self.rows.append("| " + " | ".join(cells) + " |")
        print(f"bench: {work}: {measured}", file=sys.stderr)

    def add_race(self, work: str, ours: float, theirs: list[float], must: float, aim: float) -> None:
        named = [f"{peer.name} {duration(taken)}" for peer, taken in zip(self.peers, theirs)]
        self.add(work, "; ".join([f"Keelmark {duration(ours)}", *named]), min(theirs) / ours,
                 "× faster", must, aim)

    def add_growth(self, what: str, count: int, few: float, many: float) -> None:
        self.add(f"Ten times the {what}", f"{count:,} in {duration(few)}; {count * 10:,} in {duration(many)}",
                 many / few, "×", 12, 10)

    def against_peers(self) -> None:
        result = self.result(SHIP)
        ours, *theirs = medians(self.rounds, self.timed_report(SHIP),
                                *(partial(peer.cold_seconds, result) for peer in self.peers))
        for peer in self.peers:
            peer.require_findings(result)
            shutil.copy(peer.folder / f"{SHIP.stem}.pdf", self.build / f"bench/{peer.folder.name}.pdf")
        self.add_race("One six-condition report, whole process", ours, theirs, 10, 20)

    def against_floor(self) -> None:
        report, steps, pdf = self.scratch / "report.pdf", self.scratch / "steps", self.build / "bench/floor.pdf"
        output(self.report(SHIP))
        steps.write_bytes(steps_of(report))
        floor = [self.build / "bench/floor", self.build / "fonts", steps, pdf]
        ours, theirs = medians(5 * self.rounds, self.timed_report(SHIP),
                               partial(fresh_seconds, floor, pdf, [0]))
        if pdf_text(pdf) != pdf_text(report):
            sys.exit("bench: the floor's pages do not read as the report's do")
        self.add("One report against the floor", f"Keelmark {duration(ours)}; libharu {duration(theirs)}",
                 ours / theirs, "×", 2.5, 1.5)

    def run_fleet(self, folder: Path) -> tuple[float, float, int]:
        """Seconds, peak megabytes and the bytes written."""
        reports = self.scratch / "reports"
        os.sync()
        taken, peak = seconds_and_megabytes(self.keelmark("fleet", folder, "-o", reports), self.scratch)
        if len(list(reports.glob("*.pdf"))) != len(list(folder.iterdir())):
            sys.exit("bench: the fleet lacks a report")
        size = sum(path.stat().st_size for path in reports.iterdir())
        # Deleting them now would load the disk during the next measurement.
        reports.rename(tempfile.mkdtemp(dir=self.scratch))
        return taken, peak, size

    def fleets(self) -> None:
        small = samples.write_fleet(self.scratch / "small", self.ships)
        large = samples.write_fleet(self.scratch / "large", 10 * self.ships)
        results = [self.result(ship) for ship in sorted(small.iterdir())[:self.ships // 10]]
        rounds = [[*self.run_fleet(small)[:2], *(10 * peer.warm_seconds(results, CORES) for peer in self.peers)]
                  for _ in range(3)]
        few, small_peak, *theirs = (statistics.median(column) for column in zip(*rounds))
        for peer in self.peers:
            peer.require_findings(results[-1])
        many, peak, size = self.run_fleet(large)
        self.add_race(f"{self.ships:,} ships with PDFs, the peers kept warm", few, theirs, 5, 15)
        self.add_growth("ships", self.ships, few, many)
        self.add(f"Peak memory, a fleet of {10 * self.ships:,}", f"{small_peak:.1f} MB for {self.ships:,}",
                 peak, " MB", 64)
        scale = REGISTER / (10 * self.ships)
        self.notes.append(
            f"At that rate, `fleet` takes {duration(many * scale)} for {REGISTER:,} ships, and their reports"
            f" fill {size * scale / 1e9:.1f} GB.")

    def conditions(self, count: int = 60) -> None:
        paths = [self.scratch / "few.csv", self.scratch / "many.csv"]
        for path, conditions in zip(paths, (count, 10 * count)):
            path.write_text(samples.ship(0, conditions), encoding="utf-8")
        few, many = medians(self.rounds // 2, *(self.timed_report(path) for path in paths))
        self.add_growth("conditions", count, few, many)

    def letters(self, count: int = 100) -> None:
        measures = []
        for letters in (count, 10 * count):
            store = self.scratch / f"{letters}.db"
            files = samples.write_letters(self.scratch / f"letters-{letters}", letters)
            output(self.keelmark("import", "--store", store, *files))
            measures.append(self.timed_report(SHIP, "--store", store))
        few, many = medians(self.rounds // 2, *measures)
        self.add_growth("letters", count, few, many)

    def documents(self) -> None:
        folder, pdf = self.scratch / "package", self.scratch / "other.pdf"

        def timed(command: str) -> float:
            shutil.rmtree(folder, ignore_errors=True)
            return fresh_seconds(self.keelmark(command, SHIP, "-o", folder if command == "package" else pdf), pdf)

        names = ("letter", "trace", "package")
        report, *others = medians(self.rounds, self.timed_report(SHIP), *(partial(timed, name) for name in names))
        for name, taken in zip(names, others):
            self.add(f"A {name} against a report", f"{duration(taken)}; report {duration(report)}",
                     taken / report, "×", 2)

    def limits(self) -> None:
        searching, plain = map(float, output([self.build / "bench/limits", SHIP]).split())
        self.add("What limiting KG adds to a check", f"{duration(searching)} with it; {duration(plain)} without",
                 (searching - plain) * 1000, " ms", 2)

    def trace(self, count: int = 5000) -> None:
        folder, store = self.scratch / "history", self.scratch / "history.db"
        output(["t/make-letters", folder, str(count)])
        output(self.keelmark("import", folder, "--store", store))
        taken, = medians(self.rounds, partial(seconds, self.keelmark("trace", SEA_GOING_SHIP, "--store", store)))
        self.add(f"`trace` with {count:,} letters on file", "whole process", taken * 1000, " ms", 50)

    def importing(self, pdf: Path) -> None:
        store = self.scratch / "edition.db"
        ours, theirs = medians(3, partial(fresh_seconds, self.keelmark("import", pdf, "--store", store), store, [0]),
                               partial(seconds, ["pdftotext", "-layout", pdf, "-"], [0]))
        self.notes.append(f"`import` takes {duration(ours)} for {pdf.name}, which is {ours / theirs:.1f}×"
                          " the time of `pdftotext`.")

    def memory(self) -> None:
        self.add("Peak memory, one ship", "with her report",
                 seconds_and_megabytes(self.report(SHIP), self.scratch)[1], " MB", 20)

    def register(self) -> None:
        path, ships = self.scratch / "register.csv", 100 * self.ships
        path.write_text(samples.register(ships))
        taken, peak = seconds_and_megabytes(self.keelmark("impact", LETTER, path, "--csv"), self.scratch)
        self.notes.append(f"`impact` takes {duration(taken)} and {peak:.0f} MB for a register of {ships:,}.")

    def figures(self, skipped: list[str]) -> str:
        model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
        peers = " and ".join(f"{peer.name} {peer.version}" for peer in self.peers)
        machine = f"Measured on {CORES} cores of {model[1] if model else os.uname().machine}, with {peers}."
        if os.getloadavg()[1] > 1.5 * CORES:
            machine += "\n**The machine was busy with other work, so the times are too long.**"
        return "\n".join(["| Work | Measured | Result | Must reach | Aim | |", "|---|---|--:|--:|--:|---|",
                          *self.rows, "", machine, *skipped, "", *self.notes, ""])


PARTS: dict[str, Callable[[Bench], None]] = {
    "peers": Bench.against_peers, "floor": Bench.against_floor, "conditions": Bench.conditions,
    "letters": Bench.letters, "memory": Bench.memory, "fleet": Bench.fleets, "register": Bench.register,
    "documents": Bench.documents, "limits": Bench.limits, "trace": Bench.trace}


def record(page: Path, figures: str) -> None:
    before, rest = page.read_text(encoding="utf-8").split("## Figures\n")
    page.write_text(f"{before}## Figures\n\n{figures}{rest[rest.index(chr(10) + '## '):]}", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--record", type=Path, help="the page to put the figures in")
    parser.add_argument("--quick", action="store_true", help="a tenth of the ships, and fewer rounds")
    parser.add_argument("--only", action="append", choices=PARTS, help="take just this measurement")
    parser.add_argument("--edition", type=Path, help="the PDF of an edition, to time its import")
    options = parser.parse_args()
    build = options.build.resolve()
    scratch = build / "bench/work"
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir()
    os.environ["KEELMARK_STORE"] = str(scratch / "none.db")
    try:
        peers, skipped = find_peers(build, scratch)
        bench = Bench(build, scratch, peers, *((100, 3) if options.quick else (1000, 11)))
        for part in options.only or PARTS:
            PARTS[part](bench)
        if options.edition:
            bench.importing(options.edition)
    finally:
        shutil.rmtree(scratch)
    figures = bench.figures(skipped)
    print(figures, end="")
    if options.record:
        record(options.record, figures)


if __name__ == "__main__":
    main()
