// Lays out document.json.
#import "blocks.typ": *
#import "page_one.typ": page-one

#set document(title: doc.title, author: doc.authors, description: doc.sheet.headline)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10.5pt, lang: doc.language)
#set par(justify: true, leading: 0.58em, spacing: 0.95em)
#set list(spacing: 0.7em)
#set terms(spacing: 0.7em, separator: [ ], hanging-indent: 1.2em)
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
#show figure.caption: set text(size: 9.3pt)
#show figure.caption: it => block(width: 100%, sticky: it.position == top, align(left, it.body))
#show: whole => doc.italics.fold(whole, (body, name) => {
  show name: set text(style: "italic")
  body
})

#page(margin: (top: 1.4cm, bottom: 1.7cm), page-one)
#outline(title: doc.words.contents, depth: 2, indent: 1.4em)

#for section in doc.sections.filter(section => not section.annex) {
  heading(level: 1, section.title)
  show-blocks(section.blocks, outlined: section.key not in ("methods", "diagnostics"))
}
#counter(heading).update(0)
#set heading(numbering: (..parts) => if parts.pos().len() == 1 [#doc.words.annex #numbering("A.", ..parts)] else { numbering("A.1", ..parts) })
#for section in doc.sections.filter(section => section.annex) {
  heading(level: 1, section.title)
  show-blocks(section.blocks, outlined: false)
}
