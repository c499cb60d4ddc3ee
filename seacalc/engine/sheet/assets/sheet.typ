// Lays out the document that pdf.py writes to sheet.json. Only `formulas` is ever evaluated.
#let sheet = json("sheet.json")
#let (paper-width, paper-height) = sheet.paper.map(size => size * 1mm)
#let (side-margin, end-margin, reference-margin) = sheet.margins.map(size => size * 1mm)
#let page-width = paper-width - 2 * side-margin
#let (gap, indent) = (2mm, 4mm)
#let working-width = page-width - reference-margin - gap
#let label-width = 48mm
#let hairline = 0.4pt + luma(150)
#let maths(source) = box(eval(source, mode: "math"))

#set document(title: sheet.title, date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 9.5pt, lang: "en", hyphenate: false)
#set text(ligatures: false, overhang: false)
#set par(leading: 0.55em, spacing: 0.9em)
#show math.equation: set text(weight: 400)

// A very long word, such as a file's name, may break anywhere.
#let long-word = regex("\\S{24,}")
#let typed(entry, long: long-word) = if not entry.contains(long) { entry } else {
  show long: word => word.text.clusters().map(box).join(h(0pt))
  entry
}

#let words(parts) = for part in parts {
  if type(part) == str { typed(part) } else if type(part) == int { maths(sheet.formulas.at(part)) } else if part.at(1) == "mark" {
    let mark = box(stroke: (right: 1.2pt + rgb("#b3261a")), inset: (right: 2pt), outset: (y: 2.8pt), text(size: 7.5pt, weight: "bold", fill: rgb("#b3261a"), part.at(0)))
    box(width: 0pt, move(dx: -14mm, box(width: 11.5mm, align(right, mark))))
  } else {
    text(weight: "bold", fill: if part.at(1) { rgb("#14713d") } else { rgb("#b3261a") }, part.at(0))
  }
}

// What cannot wrap is scaled down rather than cut off. Query <scaled> to find out where.
#let fitted(body, width, name) = {
  let natural = measure(body).width
  if natural <= width { return body }
  [#metadata((name: name, scale: width / natural)) <scaled>]
  box(scale(width / natural * 100%, reflow: true, box(width: natural + 0.1pt, body)))
}

#let plain(parts) = parts.map(part => if type(part) == int { sheet.formulas.at(part) } else { part })

#let title-box(label, entry) = stack(
  spacing: 3.5pt, text(size: 6.5pt, fill: luma(70), label), [#entry#box(height: 0.7em)], v(0pt),
)

// It is the same on every page, so that Typst lays it out once. The page's number is placed over it.
#let title-block = table(
  columns: (1fr,) * 12,
  align: top,
  stroke: 0.5pt,
  inset: (x: 4pt, y: 3pt),
  ..for (label, entry, span) in sheet.title_rows.join() {
    let entry = if label == "Sheet" { none } else if span > 2 { typed(entry) } else {
      typed(entry, long: regex("\\S{13,}"))
    }
    (table.cell(colspan: span, title-box(if label == "Sheet" { hide(label) } else { label }, entry)),)
  },
)

// Its box is the last two columns of the first row.
#let page-number = place(top + left, dx: page-width * 10 / 12 + 4pt, dy: 3pt, title-box(
  [Sheet], context [#here().page() of #counter(page).final().first()],
))

#let beside(source, body) = block(breakable: false, spacing: 0pt, grid(
  columns: (working-width + gap, reference-margin),
  inset: (x, _) => if x == 0 { (y: 3.5pt, right: gap) } else { (y: 3.5pt, left: 1.5mm) },
  grid.vline(x: 1, stroke: hairline),
  body, { set par(leading: 0.4em); text(size: 7pt, source) },
))

// A short line stands beside its description. A long one goes under it, and breaks between its sides,
// or inside a side only when that is too long for a line.
#let step(description, sides, source) = beside(source, context {
  let label = text(size: 8.5pt, words(description))
  let room = working-width - 2 * indent
  let joined(pieces) = {
    let (first, ..rest) = pieces.map(index => sheet.formulas.at(index))
    maths("display(" + (first, ..rest.map(piece => piece.trim("#box()", at: start))).join(" ") + ")")
  }
  let tight(body) = { set text(top-edge: "bounds", bottom-edge: "bounds"); body }
  let line = tight(joined(sides.flatten()))
  let width = measure(line).width
  let column = calc.min(label-width, working-width - gap - width)
  if column >= calc.min(0.6 * label-width, measure(label).width) and column >= measure(label).width / 3 {
    set par(leading: 0.4em)
    return grid(columns: (column, auto), column-gutter: gap, align: horizon, label, line)
  }
  label
  block(above: 5pt, inset: (left: indent), if width <= room + indent { line } else {
    tight(par(hanging-indent: indent, leading: 5pt, for side in sides {
      let runs = if measure(joined(side)).width <= room { (side,) } else { side.chunks(1) }
      for run in runs { fitted(joined(run), room, plain(description)) + sym.zws }
    }))
  })
})

// Short entries flow on, each whole on its line. Their words are the size of a step's description.
#let flowing(items) = block(spacing: 7pt, context {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  par(leading: 4pt, items.map(item => {
    let body = item.map(part => if type(part) == str { text(size: 8.5pt, words((part,))) } else { words((part,)) })
    if measure(body.join()).width > page-width { body.join() } else { box(body.join()) }
  }).join(h(12pt, weak: true) + sym.zws))
})

// Columns take their natural widths if they fit. If not, the columns of text share what is left.
#let tabulated(cells, aligns, caption) = context {
  set text(size: 8.5pt)
  let padding = 4pt
  let (header, ..rows) = cells.map(row => row.map(words))
  header = header.map(title => { show regex("\\([^()]{1,10}\\)"): box; strong(title) })
  let widest(cells) = measure(stack(..cells.map(box))).width + 2 * padding + 0.1pt
  let bodies = range(aligns.len()).map(x => widest(rows.map(row => row.at(x))))
  let widths = bodies.zip(header).map(((body, title)) => calc.max(body, widest((title,))))
  let least = if widths.sum() <= page-width { widths } else { range(aligns.len()).map(x => {
    let parts = cells.map(row => row.at(x)).join()
    let unbroken = parts.map(part => if type(part) == str { part.matches(regex("\\([^()]{1,10}\\)|\\S+")).map(word => word.text) } else { (part,) }).join()
    let unbroken = if unbroken == none { () } else { unbroken.dedup() }
    calc.min(widths.at(x), widest(unbroken.map(part => {
      if type(part) == str and part.contains(long-word) { h(20mm) } else { strong(words((part,))) }
    })))
  }) }
  if least.sum() < widths.sum() {
    let share = calc.max(0, (page-width - least.sum()) / (widths.sum() - least.sum()))
    widths = widths.zip(least).map(((most, least)) => least + share * (most - least))
  }
  let shrink = calc.min(1, page-width / widths.sum())
  if shrink < 0.999 { [#metadata((name: plain(caption), scale: shrink)) <scaled>] }
  set text(size: 8.5pt * shrink)
  if caption != () { block(sticky: true, above: 11pt, below: 3pt, strong(words(caption))) }
  block(breakable: rows.len() > 10, above: if caption == () { 9pt } else { 3pt }, below: 9pt, table(
    columns: widths.map(width => width * shrink),
    align: aligns.map(letter => if letter == "r" { right } else { left }),
    inset: (x: padding * shrink, y: 2.8pt),
    stroke: (_, y) => (bottom: hairline),
    table.header(..header, table.hline(stroke: 0.7pt)),
    ..rows.flatten().map(cell => table.cell(breakable: false, [#cell])),
  ))
}

#let figures(rows) = for row in rows {
  block(breakable: false, width: 100%, align(center, grid(
    columns: row.map(picture => picture.at(1) * 1mm),
    row-gutter: 4pt,
    column-gutter: gap,
    align: center + bottom,
    ..row.map(picture => image(picture.at(0), width: 100%)),
    ..row.map(picture => grid.cell(align: top, inset: (x: 4pt), text(size: 8.5pt, words(picture.at(2))))),
  )))
}

#let cover(contents, facts) = {
  v(20mm)
  text(size: 22pt, weight: "bold", typed(sheet.title))
  v(8mm)
  for each in facts { tabulated(..each) }
  v(6mm)
  block(text(size: 13pt, weight: "bold", "Contents"))
  for (number, title) in contents.enumerate() {
    let target = label("part-" + str(number))
    let dots = box(width: 1fr, repeat(gap: 3pt)[.])
    block(context link(target, text(size: 11pt)[#typed(title) #dots #locate(target).page()]))
  }
}

#show heading: it => block(sticky: true, width: 100%, ..(
  (above: 16pt, below: 8pt),
  (above: 14pt, below: 6pt, inset: (bottom: 3pt), stroke: (bottom: 0.7pt)),
  (above: 9pt, below: 3pt, inset: 3.5pt, fill: luma(235)),
  (above: 7pt, below: 3pt),
).at(it.depth - 1), text(size: (14pt, 11.5pt, 10pt, 9.5pt).at(it.depth - 1), weight: "bold", it.body))

#let part-heading(title, number) = [#heading(depth: 1, typed(title))#label("part-" + repr(number))]

#let draw = (
  step: step,
  heading: (title, level) => heading(depth: level + 1, words(title)),
  paragraph: (body, source) => if source == "" { block(spacing: 7pt, words(body)) } else {
    beside(source, words(body))
  },
  items: flowing,
  bullets: items => list(spacing: 0.7em, ..items.map(words)),
  table: tabulated,
  figures: figures,
  cover: cover,
  part: (title, number, new-page) => {
    if new-page { pagebreak(weak: true) }
    part-heading(title, number)
    context [#metadata((here().page(), title, number)) <place>]
  },
  // Pages that were typeset loose, with the parts that start on them.
  bound: (file, pages, parts) => for number in range(1, pages + 1) {
    page(background: image(file, page: number, width: 100%), for (start, title, position) in parts {
      if start == number { place(hide(part-heading(title, position))) }
    })
  },
)

#context {
  let footer = text(size: 7.5pt, sheet.footer)
  let height(body) = measure(body, width: page-width).height + 5mm
  set page(
    width: paper-width,
    height: paper-height,
    margin: (x: side-margin, top: end-margin + height(title-block), bottom: end-margin + height(footer)),
    header: if not sheet.is_loose { block(title-block + page-number) },
    header-ascent: 5mm,
    footer: if not sheet.is_loose { footer },
    footer-descent: 4mm,
  )
  if sheet.has_title { heading(depth: 1, typed(sheet.title)) }
  for (kind, ..details) in sheet.blocks { draw.at(kind)(..details) }
  if sheet.is_loose { context [#metadata(counter(page).final().first()) <place>] }
}
