"""Sets Keelmark's results with ReportLab: peer_reportlab.py FONTS OUTPUT [--warm] RESULT.json...

With --warm it sets the first result once more beforehand, and prints the seconds that the rest take.
"""

import json
import math
import os
import sys
import time
from html import escape
from typing import Any, Union

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Table, TableStyle

Json = dict[str, Any]
Cell = Union[str, Paragraph]

ACCENT, QUIET, GRID, SHADE = (HexColor(c) for c in ("#1F4E79", "#66707A", "#DDE2E8", "#C5D8EA"))
BODY = ParagraphStyle("body", fontName="regular", fontSize=9.5, leading=13, spaceAfter=4)
CELL = ParagraphStyle("cell", fontName="regular", fontSize=8.5, leading=11)
HEADING = ParagraphStyle("heading", fontName="bold", fontSize=13, leading=17, textColor=ACCENT,
                         spaceBefore=10, spaceAfter=5, keepWithNext=True)
RULED = TableStyle([("FONT", (0, 0), (-1, -1), "regular", 8.5), ("FONT", (0, 0), (-1, 0), "bold", 8.5),
                    ("BACKGROUND", (0, 0), (-1, 0), GRID), ("VALIGN", (0, 0), (-1, -1), "TOP"),
                    ("LINEBELOW", (0, 0), (-1, -1), 0.4, GRID)])


class Plot(Flowable):  # type: ignore[misc]
    """A lever curve, drawn straight on the canvas, which is ReportLab's quickest way."""

    def __init__(self, condition: Json) -> None:
        super().__init__()
        self.condition = condition
        self.width, self.height = 480, 168
        self.last = 10 * math.ceil(max(condition["heels"]) / 10)
        self.low = math.floor(min(condition["levers"]) * 10)
        self.high = math.ceil(max(condition["levers"]) * 10)

    def place(self, heel: float, lever: float) -> tuple[float, float]:
        return 34 + 311 * heel / self.last, 25 + 128 * (lever * 10 - self.low) / (self.high - self.low)

    def trace(self, points: list[tuple[float, float]], filled: bool) -> None:
        path = self.canv.beginPath()
        path.moveTo(*self.place(*points[0]))
        for point in points[1:]:
            path.lineTo(*self.place(*point))
        self.canv.drawPath(path, stroke=not filled, fill=filled)

    def draw(self) -> None:
        canvas, condition = self.canv, self.condition
        points = list(zip(condition["heels"], condition["levers"]))
        areas = sorted({m["to"] for m in condition["marks"] if m["kind"] == "area"}, reverse=True)
        for number, end in enumerate(areas):
            canvas.setFillColor(SHADE if number % 2 else GRID)
            self.trace([p for p in points if p[0] <= end] + [(end, 0)], filled=True)
        canvas.setFont("regular", 7)
        canvas.setFillColor(QUIET)
        canvas.setStrokeColor(GRID)
        for heel in range(0, self.last + 1, 10):
            self.trace([(heel, self.low / 10), (heel, self.high / 10)], filled=False)
            canvas.drawCentredString(self.place(heel, 0)[0], 15, str(heel))
        for step in range(self.low, self.high + 1):
            self.trace([(0, step / 10), (self.last, step / 10)], filled=False)
            canvas.drawRightString(30, self.place(0, step / 10)[1] - 2, f"{step / 10:.1f}")
        flooding = condition["flooding_angle"]
        legend = [f"Area up to {end:.1f}°" for end in areas]
        legend += [f"Maximum {condition['max_lever']:.3f} m", f"Flooding at {flooding}°"]
        for number, text in enumerate(legend):
            canvas.drawString(360, 148 - 12 * number, text)
        canvas.setStrokeColor(ACCENT)
        self.trace(points, filled=False)
        for point in points:
            canvas.circle(*self.place(*point), 1.2, stroke=0, fill=1)
        canvas.setDash(4, 2)
        self.trace([(flooding, self.low / 10), (flooding, self.high / 10)], filled=False)


def wrapped(*lines: str | None) -> Paragraph:
    return Paragraph("<br/>".join(escape(line) for line in lines if line), CELL)


def table(head: list[str], rows: list[list[Cell]], widths: list[int]) -> Table:
    return Table([head, *rows], widths, repeatRows=1, style=RULED)


def findings_table(findings: list[Json]) -> Table:
    rows: list[list[Cell]] = []
    for finding in findings:
        cited = [f"{a['action']} by {a['label']}, in force {a['in_force']}" for a in finding["amendments"]]
        figures = [finding["shown"][key] or "" for key in ("actual", "required", "margin")]
        rows.append([finding["paragraph"], wrapped(finding["title"], *cited, finding["remark"]),
                     *figures, finding["unit"] or "", finding["status"]])
    return table(["Paragraph", "Criterion and amendment", "Actual", "Required", "Margin", "Unit", "Status"],
                 rows, [52, 214, 42, 50, 44, 38, 40])


def matrix(conditions: list[Json], findings: list[Json]) -> Table:
    cells = {(f["id"], f["condition"]): f"{f['shown']['actual']}\n{f['status']}" for f in findings}
    titles = {f["id"]: f["title"] for f in findings if f["condition"]}
    return table(["Criterion", *(str(n + 1) for n in range(len(conditions)))],
                 [[wrapped(title), *(cells.get((key, c["name"]), "–") for c in conditions)]
                  for key, title in titles.items()], [180] + [50] * len(conditions))


def story(result: Json) -> list[Flowable]:
    judged = [f for f in result["findings"] if f["status"] not in ("not_applicable", "manual")]
    parts: list[Flowable] = []

    def add(text: str, style: ParagraphStyle = BODY) -> None:
        parts.append(Paragraph(escape(text), style))

    add(f"Stability report: {result['ship']['name']}", HEADING)
    add(f"Verdict: {result['verdict']}")
    parts.append(table(["Particular", "Value"],
                       [[p["title"], p["shown"]] for p in result["ship"]["particulars"]], [240, 240]))
    add("Rules applied", HEADING)
    for basis in result["basis"]:
        add(f"{basis['title']}, {basis['part']}. {basis['reason']}")
        parts.append(table(["Document", "Status", "Why"],
                           [[wrapped(e["label"]), e["status"], wrapped(e["reason"])]
                            for e in basis["letters"]], [150, 80, 250]))
    parts.append(PageBreak())
    add("Criteria by loading condition", HEADING)
    parts.append(matrix(result["conditions"], judged))
    add("The ship as a whole", HEADING)
    parts.append(findings_table([f for f in judged if not f["condition"]]))
    for condition in result["conditions"]:
        add(condition["name"], HEADING)
        add(" · ".join(f"{p['title']} {p['shown']}" for p in condition["particulars"]))
        parts += [Plot(condition), findings_table([f for f in judged if f["condition"] == condition["name"]])]
    parts.append(PageBreak())
    add("Left to the surveyor", HEADING)
    parts.append(table(["Paragraph", "Subject", "What to check"],
                       [[f["paragraph"], wrapped(f["title"]), wrapped(f["reason"])]
                        for f in result["findings"] if f["status"] == "manual"], [52, 150, 278]))
    add("Readings relied on", HEADING)
    for reading in result["readings"]:
        add(reading["text"])
    return parts


def write(path: str, folder: str) -> None:
    with open(path, encoding="utf-8") as file:
        result = json.load(file)

    def margins(canvas: Canvas, document: SimpleDocTemplate) -> None:
        canvas.setFont("regular", 7.5)
        canvas.drawString(56, A4[1] - 36, f"{result['ship']['name']} · Stability report")
        canvas.drawRightString(A4[0] - 56, 30, f"page {document.page}")

    name = os.path.basename(path).removesuffix(".json") + ".pdf"
    document = SimpleDocTemplate(os.path.join(folder, name), pagesize=A4, leftMargin=50, rightMargin=50,
                                 topMargin=50, bottomMargin=50)
    document.build(story(result), onFirstPage=margins, onLaterPages=margins)


def main(fonts: str, folder: str, *paths: str) -> None:
    for face in ("regular", "bold"):
        pdfmetrics.registerFont(TTFont(face, os.path.join(fonts, f"{face}.ttf")))
    if paths[0] == "--warm":
        paths = paths[1:]
        write(paths[0], folder)
    start = time.perf_counter()
    for path in paths:
        write(path, folder)
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
