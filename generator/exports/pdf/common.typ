// The page, the title page and rich text, for both documents.
#let data = json(bytes(sys.inputs.data))
#let accent = rgb("#1d4f91")
#let muted = luma(85)

#let class-label(number) = label("class-" + str(number))
#let figures(digits) = text(fill: muted, size: 0.92em, number-width: "tabular", digits)

#let rich(nodes) = for node in nodes {
  if type(node) == str {
    node
    continue
  }
  let (kind, value, content) = node
  let body = rich(content)
  if kind == "class" { link(class-label(value), text(fill: accent, body)) }
  else if kind == "address" { link(value, text(fill: accent, body)) }
  else if kind == "bold" { strong(body) }
  else if kind == "emphasis" { emph(body) }
  else if kind == "inserted" { underline(offset: 0.2em, evade: false, text(fill: rgb("#0c5629"), body)) }
  else if kind == "deleted" { strike(text(fill: rgb("#962020"), body)) + h(0.12em) }
  else if kind == "aside" { text(fill: muted, size: 0.85em, style: "italic", body) }
  else if kind == "language" { text(lang: value.at(0), dir: if value.at(1) == "rtl" { rtl } else { ltr }, body) }
  else if kind == "list" { body + enum(numbering: "(a)", ..value.map(rich)) }
  else { body }
}

#let words-of(nodes) = nodes.map(node => if type(node) == str { node } else { words-of(node.at(2)) }).sum(default: "")
#let long-word = regex("[\\p{Latin}\\p{Cyrillic}\\p{Greek}]{22,}")

// A compound that is wider than its column is set smaller, since a hyphen would change the word.
#let fitted(nodes, room) = {
  let long = words-of(nodes).matches(long-word)
  if long.len() == 0 { return rich(nodes) }
  context {
    let widest = calc.max(..long.map(found => measure(strong(found.text + ",")).width))
    text(size: 1em * calc.min(1, room / widest), rich(nodes))
  }
}

// The part that the page belongs to: the one that begins it, or else the one that runs on.
#let running-head = context {
  let marks = query(<part>)
  let own = marks.filter(mark => mark.location().page() == here().page())
  let before = marks.filter(mark => mark.location().page() < here().page())
  let begins-page = own.len() > 0 and own.first().location().position().y < 45mm
  let part = if begins-page { own.first() } else { before.at(-1, default: none) }
  set text(size: 8.5pt, fill: muted)
  block(width: 100%, stroke: (bottom: 0.4pt + luma(160)), inset: (bottom: 4pt), {
    data.title + " · " + data.citation
    h(1fr)
    if part != none { part.value }
  })
}
#let part(name) = [#metadata(name)<part>]

#let book(body) = {
  set document(title: (data.title, data.citation, data.subtitle).filter(each => each != "").join(" · "))
  set document(author: data.publisher) if data.publisher != ""
  // Hyphens and ligatures of ours would change the words that are copied out.
  set text(
    font: ("Libertinus Serif", ..data.fonts), size: 10pt, hyphenate: false, ligatures: false,
    lang: data.language, dir: if data.direction == "rtl" { rtl } else { ltr },
  )
  set par(leading: 0.55em, spacing: 0.8em)
  set list(marker: [–], spacing: 0.65em)
  set page(paper: "a4", margin: (x: 20mm, top: 24mm, bottom: 22mm))
  set page(background: rotate(-50deg, text(size: 90pt, fill: rgb("#f3dcdc"), upper(data.draft)))) if data.draft != ""
  show heading: set text(fill: accent)
  show heading: set block(above: 1.3em, below: 0.7em)
  show heading.where(level: 1): set text(size: 20pt)
  show heading.where(level: 2): set text(size: 15pt)
  show heading.where(level: 3): set text(size: 11pt)

  page(margin: 30mm, {
    if data.logo.len() > 0 {
      let name = if data.publisher != "" { data.publisher } else { data.title }
      context {
        let logo = image.with(bytes(data.logo), alt: name)
        if measure(logo(height: 22mm)).width > 90mm { logo(width: 90mm) } else { logo(height: 22mm) }
      }
    }
    if data.publisher != "" { par(text(size: 14pt, data.publisher)) }
    v(2fr)
    text(size: 30pt, fill: accent, title(data.title))
    line(length: 100%, stroke: 1pt + accent)
    par(text(size: 20pt, data.citation))
    if data.subtitle != "" { par(text(size: 16pt, data.subtitle)) }
    v(1em)
    for fact in data.facts { par(text(size: 12pt, fact)) }
    if data.draft != "" { par(text(size: 14pt, fill: rgb("#962020"), strong(data.draft_notice))) }
    v(3fr)
    for sentence in data.credit { par(text(fill: muted, sentence)) }
  })
  let imprint = if data.publisher != "" { data.publisher + " · " }
  set page(header: running-head, footer: context align(center, text(size: 8.5pt, fill: muted, imprint + counter(page).display())))
  part(data.contents)
  heading(outlined: false, bookmarked: true, data.contents)
  show outline.entry.where(level: 1): set block(above: 0.75em)
  outline(title: none, depth: 2)
  body
}
