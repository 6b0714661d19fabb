// The report that peer_reportlab.py sets, for Typst.
#let result = json(bytes(sys.inputs.result))
#let (accent, quiet, ruling, shade) = ("#1F4E79", "#66707A", "#DDE2E8", "#C5D8EA").map(rgb)
#let judged = result.findings.filter(f => f.status not in ("not_applicable", "manual"))

#set text(font: "Liberation Sans", size: 9.5pt)
#set page(
  paper: "a4",
  margin: 56pt,
  header: text(7.5pt)[#result.ship.name · Stability report],
  footer: context align(right, text(7.5pt)[page #counter(page).display()]),
)
#show heading: set text(13pt, accent)

#let ruled(head, rows, widths) = text(8.5pt, table(
  columns: widths.map(width => width * 1pt),
  stroke: (x, y) => (bottom: 0.4pt + ruling),
  fill: (x, y) => if y == 0 { ruling },
  table.header(..head.map(strong)),
  ..rows.flatten(),
))

#let findings-table(findings) = ruled(
  ("Paragraph", "Criterion and amendment", "Actual", "Required", "Margin", "Unit", "Status"),
  findings.map(f => {
    let cited = f.amendments.map(a => a.action + " by " + a.label + ", in force " + a.in_force)
    let lines = (f.title, ..cited, f.remark).filter(line => line != none)
    (f.paragraph, lines.join("\n"), f.shown.actual, f.shown.required, f.shown.margin, f.unit, f.status)
  }),
  (52, 214, 42, 50, 44, 38, 40),
)

#let plot(condition) = block(width: 480pt, height: 168pt, {
  set text(7pt, quiet)
  let points = condition.heels.zip(condition.levers)
  let last = 10 * calc.ceil(calc.max(..condition.heels) / 10)
  let low = calc.floor(calc.min(..condition.levers) * 10)
  let high = calc.ceil(calc.max(..condition.levers) * 10)
  let at((heel, lever)) = (34pt + 311pt * heel / last, 143pt - 128pt * (lever * 10 - low) / (high - low))
  let rule(from, to, stroke) = place(line(start: at(from), end: at(to), stroke: stroke))
  let areas = condition.marks.filter(m => m.kind == "area").map(m => m.to).dedup().sorted().rev()
  for (number, end) in areas.enumerate() {
    let outline = points.filter(p => p.at(0) <= end) + ((end, 0),)
    place(polygon(fill: if calc.odd(number) { shade } else { ruling }, ..outline.map(at)))
  }
  for heel in range(0, last + 1, step: 10) {
    rule((heel, low / 10), (heel, high / 10), ruling)
    place(dx: at((heel, 0)).at(0) - 3pt, dy: 148pt, str(heel))
  }
  for step in range(low, high + 1) {
    rule((0, step / 10), (last, step / 10), ruling)
    place(dx: 16pt, dy: at((0, step / 10)).at(1) - 2pt, str(step / 10))
  }
  place(dx: 360pt, dy: 15pt, {
    for end in areas [Area up to #calc.round(end, digits: 1)° \ ]
    [Maximum #calc.round(condition.max_lever, digits: 3) m \ Flooding at #condition.flooding_angle°]
  })
  place(curve(stroke: accent, curve.move(at(points.first())), ..points.slice(1).map(p => curve.line(at(p)))))
  for (x, y) in points.map(at) { place(dx: x - 1.2pt, dy: y - 1.2pt, circle(radius: 1.2pt, fill: quiet)) }
  let flooding = condition.flooding_angle
  rule((flooding, low / 10), (flooding, high / 10), (paint: accent, dash: "dashed"))
})

= Stability report: #result.ship.name
Verdict: #result.verdict
#ruled(("Particular", "Value"), result.ship.particulars.map(p => (p.title, p.shown)), (240, 240))

= Rules applied
#for basis in result.basis [
  #basis.title, #basis.part. #basis.reason
  #ruled(("Document", "Status", "Why"), basis.letters.map(e => (e.label, e.status, e.reason)), (150, 80, 250))
]
#pagebreak()

= Criteria by loading condition
#{
  let (titles, cells) = ((:), (:))
  for f in judged.filter(f => f.condition != none) {
    titles.insert(f.id, f.title)
    cells.insert(f.id + f.condition, f.shown.actual + "\n" + f.status)
  }
  ruled(
    ("Criterion", ..range(result.conditions.len()).map(n => str(n + 1))),
    titles.pairs().map(((id, title)) => (title, ..result.conditions.map(c => cells.at(id + c.name, default: "–")))),
    (180, ..result.conditions.map(_ => 50)),
  )
}

= The ship as a whole
#findings-table(judged.filter(f => f.condition == none))

#for condition in result.conditions [
  = #condition.name
  #condition.particulars.map(p => p.title + " " + p.shown).join(" · ")
  #plot(condition)
  #findings-table(judged.filter(f => f.condition == condition.name))
]
#pagebreak()

= Left to the surveyor
#ruled(
  ("Paragraph", "Subject", "What to check"),
  result.findings.filter(f => f.status == "manual").map(f => (f.paragraph, f.title, f.reason)),
  (52, 150, 278),
)

= Readings relied on
#for reading in result.readings { par(reading.text) }
