// Lays out document.json. Strings from it are shown as they are; only equations are evaluated.
#let doc = json("document.json")
#let blue = rgb("#14507a")
#let amber = rgb("#a04400")

#set document(title: doc.title)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10.5pt, lang: doc.language)
#set par(justify: true, leading: 0.58em, spacing: 0.95em)
#set list(spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 2.1cm, top: 2cm, bottom: 2.1cm),
  footer: context {
    set text(size: 8.5pt)
    text(fill: amber, doc.banner)
    h(1fr)
    counter(page).display("1 / 1", both: true)
  },
)
#set heading(numbering: "1.1")
#show heading: set text(fill: blue, hyphenate: false)
#show heading.where(level: 1): set block(above: 1.7em, below: 0.9em)
#set math.equation(numbering: "(1)")
#set figure(numbering: none, gap: 0.7em)
#show figure: set block(above: 1.4em, below: 1.4em)
#show figure.caption: it => block(width: 100%, sticky: it.position == top, align(left, text(size: 9.3pt, it.body)))

#let caption(item) = [#strong(item.label + ".") #item.caption]
#let bullets(items) = list(..items.map(item => [#item]))

// A column is never narrower than its longest word. The type shrinks until all columns fit.
#let fitted-table(item) = layout(space => {
  let count = item.header.len()
  let width-of(body) = measure(text(size: 10pt, body)).width / 1pt
  let widest(texts, style) = {
    let longest = texts.dedup().sorted(key: t => -t.len())
    calc.max(0, ..longest.slice(0, calc.min(6, longest.len())).map(t => width-of(style(t))))
  }
  let cells = range(count).map(column => item.rows.map(row => row.at(column)))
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
    inset: (column, _) => (left: pad + gaps.at(column), right: pad, y: 3pt),
    stroke: none,
    fill: (_, row) => if row > 0 and calc.even(row) { rgb("#f2f5f8") },
    table.header(table.hline(stroke: 0.7pt), ..item.header.map(strong), table.hline(stroke: 0.4pt)),
    ..item.rows.flatten().map(cell => table.cell(breakable: false, cell)),
    table.hline(stroke: 0.7pt),
  )
})

#let show-table(item) = if item.printed {
  show figure: set block(breakable: item.rows.len() > 16)
  set figure.caption(position: top)
  figure(kind: table, caption: caption(item), {
    fitted-table(item)
    if item.notes.len() > 0 {
      block(above: 0.6em, width: 100%, align(left, text(size: 8.5pt, item.notes.join(linebreak()))))
    }
  })
} else {
  text(size: 9.3pt)[#item.caption #emph(doc.words.unprinted) tables/#doc.language/#item.key;.csv]
  parbreak()
}

#let show-block(item) = {
  if item.kind == "Heading" { heading(level: 2, item.text) }
  if item.kind == "Paragraph" { block(sticky: item.text.ends-with(":"), width: 100%, par(item.text)) }
  if item.kind == "Bullets" { bullets(item.items) }
  if item.kind == "Table" { show-table(item) }
  if item.kind == "Equation" { math.equation(block: true, alt: item.alt, eval(item.source, mode: "math").body) }
  if item.kind == "Figure" {
    figure(image(item.key + ".svg", width: 100%, alt: item.alt), caption: caption(item))
  }
}

#let opening(size) = {
  set text(size: size)
  set heading(numbering: none)
  show heading: set text(size: 12.5pt)
  show heading: set block(above: 1.1em, below: 0.7em)
  text(fill: luma(90), doc.subtitle)
  block(above: 0.7em, par(justify: false, text(size: 19pt, weight: "bold", fill: blue, hyphenate: false, doc.title)))
  heading(doc.words.answer)
  bullets(doc.findings)
  if doc.cautions.len() > 0 {
    block(fill: rgb("#fdf4e7"), stroke: (left: 2.5pt + amber), inset: 8pt, width: 100%, {
      set text(size: size - 0.8pt)
      strong(doc.words.cautions)
      bullets(doc.cautions)
    })
  }
  if doc.key_table != none { show-table(doc.key_table) }
}

// Page one holds the whole answer, in smaller type if it must.
#context {
  let fits(size) = measure(opening(size), width: 16.8cm).height < 25.4cm
  opening((10.5pt, 10pt, 9.5pt, 9pt).find(size => size == 9pt or fits(size)))
}
#pagebreak(weak: true)
#outline(title: doc.words.contents, depth: 2)

#for section in doc.sections {
  heading(level: 1, section.title)
  for item in section.blocks { show-block(item) }
}
