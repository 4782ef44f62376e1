// Each kind of block. Strings are shown as they are; only equations are evaluated.
#let doc = json("document.json")
#let blue = rgb("#14507a")
#let amber = rgb("#8a3a00")
#let inks = (bad: "#a32d00", warn: "#855400", unknown: "#4a4f57", good: "#00654b", plain: "#14507a")

#let caption(item) = if item.label == "" [#item.caption] else [#strong(item.label + ".") #item.caption]
#let bullets(items) = list(..items.map(item => [#item]))

#let spelt(cell) = if type(cell) == str { cell } else { "MM" + cell.text }
#let show-cell(cell) = if type(cell) == str { cell } else {
  set text(fill: rgb(inks.at(cell.tone)), weight: "bold")
  let symbol = doc.symbols.at(cell.tone)
  if symbol != "" { box(width: 1.1em, text(font: "DejaVu Sans", size: 0.9em, stroke: 0.3pt + rgb(inks.at(cell.tone)), symbol)) }
  cell.text
}

#let show-inline(part) = if type(part) == str { part } else if part.kind == "Reference" {
  link(label(part.anchor), text(fill: blue, part.text.replace(" ", "\u{a0}")))
} else {
  let body = if "code" in part.styles { raw(part.text) } else { part.text }
  if "em" in part.styles { body = emph(body) }
  if "strong" in part.styles { body = strong(body) }
  if part.link == "" { body } else { link(part.link, text(fill: blue, body)) }
}

// A column is never narrower than its longest word. The type shrinks until all columns fit.
#let fitted-table(item, row-gap: 3pt) = layout(space => {
  let count = item.header.len()
  let width-of(body) = measure(text(size: 10pt, body)).width / 1pt
  let widest(texts, style) = {
    let longest = texts.dedup().sorted(key: t => -t.len())
    calc.max(0, ..longest.slice(0, calc.min(6, longest.len())).map(t => width-of(style(t))))
  }
  let cells = range(count).map(column => item.rows.map(row => spelt(row.at(column))))
  let least = range(count).map(column => calc.max(
    widest(item.header.at(column).split(" "), strong),
    widest(cells.at(column).map(cell => cell.split(" ")).flatten(), text),
  ))
  let body = range(count).map(column => calc.max(least.at(column), widest(cells.at(column), text)))
  let whole = range(count).map(column => calc.max(body.at(column), width-of(strong(item.header.at(column)))))
  let pad = calc.clamp((space.width / 1pt - 0.9 * whole.sum()) / (2 * count + 4), if count > 9 { 2.5 } else { 4.5 }, 7) * 1pt
  // Text set flush left would otherwise run into the numbers before it.
  let gaps = range(count).map(column => if column > 0 and item.numeric.at(column - 1) and not item.numeric.at(column) { pad } else { 0pt })
  let room = (space.width - count * 2 * pad - gaps.sum()) / 1pt - count
  let size = calc.min(9, calc.max(8, 10 * room / body.sum()), 10 * room / least.sum())
  let room = room * 10 / size
  let (low, high) = if body.sum() <= room { (body, whole) } else { (least, body) }
  // What must wrap is the widest columns, so that the narrow ones keep to one line.
  let capped(most) = low.zip(high).map(((a, b)) => calc.max(a, calc.min(b, most)))
  let most = room
  while most > 0 and capped(most).sum() > room { most -= 1 }
  let widths = capped(most).zip(gaps).map(((width, gap)) => width * size * 0.1pt + 2 * pad + gap + 1pt)

  set text(size: size * 1pt, hyphenate: false, number-width: "tabular")
  set par(justify: false, leading: 0.45em)
  table(
    columns: widths,
    align: (column, row) => (if item.numeric.at(column) { right } else { left }) + (if row == 0 { bottom } else { top }),
    inset: (column, _) => (left: pad + gaps.at(column), right: pad, y: row-gap),
    stroke: none,
    fill: (_, row) => if row > 0 and calc.even(row) { rgb("#f2f5f8") },
    table.header(table.hline(stroke: 0.7pt), ..item.header.map(strong), table.hline(stroke: 0.4pt)),
    ..item.rows.flatten().map(cell => table.cell(breakable: false, show-cell(cell))),
    table.hline(stroke: 0.7pt),
  )
})

// A long table of few columns is set in parts, side by side.
#let folded-table(item) = layout(space => {
  let longest(column) = calc.max(..item.rows.map(row => spelt(row.at(column)).len()), ..item.header.at(column).split(" ").map(str.len))
  let characters = range(item.header.len()).map(column => longest(column) + 3).sum()
  let parts = calc.min(3, calc.floor(115 / characters), calc.ceil(item.rows.len() / 16))
  if item.rows.len() <= 24 or parts < 2 { fitted-table(item) } else {
    let chunks = item.rows.chunks(calc.ceil(item.rows.len() / parts))
    grid(columns: (1fr,) * chunks.len(), column-gutter: 0.8em, ..chunks.map(rows => fitted-table(item + (rows: rows))))
  }
})

#let show-table(item) = if item.key == "" { fitted-table(item) } else {
  show figure: set block(breakable: item.rows.len() > 12)
  set figure.caption(position: top)
  let notes = if item.printed { item.notes } else {
    ([#emph(doc.words.unprinted) tables/#doc.language/#item.key;.csv],)
  }
  [#figure(kind: table, caption: caption(item), {
    if item.printed { folded-table(item) }
    if notes.len() > 0 {
      block(above: 0.6em, width: 100%, align(left, text(size: 8.5pt, notes.join(linebreak()))))
    }
  }) #label(item.anchor)]
}

// No figure floats: Typst can set a floating one under the next section's heading.
#let show-figure(item, share: 1) = [#figure(
  image(item.key + ".svg", width: 100% * item.share * share, alt: item.alt),
  caption: caption(item),
) #label(item.anchor)]

#let show-blocks(items, outlined: true) = for item in items {
  let kind = item.kind
  if kind == "Heading" {
    let deep = if item.depth > 1 { (numbering: none) } else { (:) }
    heading(level: item.depth + 1, outlined: outlined, bookmarked: true, ..deep, item.text)
  }
  if kind == "Paragraph" { block(sticky: item.leads_on, width: 100%, par(item.parts.map(show-inline).sum(default: []))) }
  if kind == "Bullets" { bullets(item.items) }
  if kind == "Listing" {
    let entries = item.entries.map(entry => [#show-blocks(entry)])
    if item.start == none { list(..entries) } else { enum(start: item.start, ..entries) }
  }
  if kind == "Quotation" { quote(block: true, [#show-blocks(item.blocks)]) }
  if kind == "Verbatim" { raw(block: true, item.text) }
  if kind == "Terms" { terms(..item.pairs.map(((term, meaning)) => terms.item(term + ".", meaning))) }
  if kind == "Table" { show-table(item) }
  if kind == "Figure" { show-figure(item) }
  if kind == "Equation" { math.equation(block: true, alt: item.alt, eval(item.source, mode: "math").body) }
}
