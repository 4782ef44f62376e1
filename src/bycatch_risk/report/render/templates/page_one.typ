// The advice sheet, which always fits one page.
#import "blocks.typ": *

#let sheet = doc.sheet
#let tints = (bad: "#fdeee7", warn: "#fff6dd", unknown: "#eef0f3", good: "#e6f5ef", plain: "#eaf2f8")

#let questions(item) = table(
  columns: (1.15fr, auto, 1.45fr),
  inset: (x: 5pt, y: 0.33em),
  align: left + top,
  stroke: none,
  fill: (_, row) => if row > 0 and calc.even(row) { rgb("#f2f5f8") },
  table.header(table.hline(stroke: 0.7pt), ..item.header.map(strong), table.hline(stroke: 0.4pt)),
  ..item.rows.flatten().map(show-cell),
  table.hline(stroke: 0.7pt),
)

#let status-table(item) = {
  set text(size: 0.93em, hyphenate: false, number-width: "tabular")
  let row-gap = if item.rows.len() > 10 { 1.8pt } else { 3.5pt }
  let body = if item.of_questions { questions(item) } else { fitted-table(item, row-gap: row-gap) }
  [#figure(kind: table, body) #label(item.anchor)]
  if item.notes.len() > 0 { block(above: 0.5em, text(size: 0.92em, item.notes.join(" "))) }
}

#let key-figures(items) = block(above: 0.9em, below: 0.55em, width: 100%, fill: rgb("#f2f5f8"), inset: 0.35em, layout(space => {
  set text(hyphenate: false)
  let parts(item) = (
    text(size: 0.82em, item.name),
    text(size: 1.2em, weight: "bold", item.marked),
    text(size: 0.78em, item.detail),
  )
  let columns = items.map(parts)
  let rows = range(if items.any(item => item.detail != "") { 3 } else { 2 }).map(row => columns.map(cells => cells.at(row)))
  table(
    // The room is shared in proportion to what each figure needs.
    columns: columns.map(cells => (calc.max(..cells.map(cell => measure(cell).width)) + 6pt) / 1pt * 1fr),
    align: (_, row) => center + if row == 0 { bottom } else { top },
    inset: (x: 1pt, y: 0.25em),
    stroke: none,
    table.header(..rows.first()),
    ..rows.slice(1).flatten(),
  )
}))

#let part(key, items) = if items.len() > 0 {
  heading(outlined: false, bookmarked: true, doc.words.at(key))
  bullets(items)
}

#let laid-out(size) = {
  set text(size: size)
  set par(justify: false, leading: 0.5em)
  set list(spacing: 0.6em)
  set heading(numbering: none)
  show heading: set text(size: 1.12 * size)
  show heading.where(level: 1): set block(above: 0.95em, below: 0.55em)
  show figure: set block(above: 0.9em, below: 0.9em)
  set figure(gap: 0.3em)
  show figure.caption: set text(size: 0.88 * size)
  text(fill: luma(80), doc.subtitle)
  show title: set text(size: 1.75 * size, weight: "bold", fill: blue, hyphenate: false)
  show title: set block(above: 0.45em, below: 0.45em)
  title(doc.title)
  if doc.byline != "" { block(above: 0pt, text(fill: luma(60), doc.byline)) }
  block(above: 0.9em, width: 100%, inset: 0.8em, fill: rgb(tints.at(sheet.tone)), stroke: (left: 4pt + rgb(inks.at(sheet.tone))), {
    if sheet.proviso != "" { block(below: 0.7em, text(fill: amber, weight: "bold", sheet.proviso)) }
    text(size: 1.2em, weight: "bold", hyphenate: false, sheet.headline)
  })
  if sheet.picture != none { show-figure(sheet.picture, share: calc.min(1, size / 9.5pt)) }
  if sheet.key_figures.len() > 0 { key-figures(sheet.key_figures) }
  if sheet.assumed != "" { block(above: 0.55em, text(size: 0.84em, fill: luma(60), sheet.assumed)) }
  if sheet.status != none { status-table(sheet.status) }
  part("advice", sheet.advice)
  if sheet.caveats.len() > 0 {
    block(above: 1em, width: 100%, inset: 0.65em, stroke: 0.6pt + rgb("#d9b98c"), {
      set text(size: 0.94em)
      show heading: set text(fill: amber)
      part("caveats", sheet.caveats)
    })
  }
  block(above: 0.8em, text(size: 0.84em, fill: luma(60), sheet.small_print.join(" ")))
}

// The largest type that fits. Past the smallest, which only very long names need, all shrinks.
#let page-one = layout(space => {
  let height(size) = measure(laid-out(size), width: space.width).height
  let size = (11.5pt, 11pt, 10.5pt, 10pt, 9.6pt, 9.2pt, 8.8pt, 8.4pt).find(size => size == 8.4pt or height(size) <= space.height)
  let whole = block(width: space.width, breakable: false, laid-out(size))
  if height(size) <= space.height { whole } else { scale(space.height / height(size) * 99%, reflow: true, whole) }
})
