// The remarks, each class with its heading, note and terms, and the alphabetical lists.
#import "common.typ": *
#show: book

#let rows(size, indent, body) = {
  set text(size: size)
  set par(hanging-indent: indent, leading: 0.42em, spacing: 0.58em)
  body
}

#if data.remarks.len() + data.stray.len() > 0 {
  pagebreak()
  part(data.remarks_title)
  heading(if data.remarks.len() > 0 { data.remarks_title } else { data.stray_title })
  for section in data.remarks {
    if section.title != "" { heading(level: 2, outlined: false, section.title) }
    for paragraph in section.introduction { block(rich(paragraph)) }
    enum(numbering: "(a)", spacing: 0.8em, ..section.items.map(rich))
  }
  for paragraph in data.stray { block(rich(paragraph)) }
}

#for kind in data.kinds {
  for (at, class) in kind.classes.enumerate() {
    pagebreak()
    part(class.title)
    if at == 0 { heading(kind.title) }
    [#heading(level: 2, class.title)#class-label(class.number)]
    block(text(size: 11.5pt, weight: "semibold", rich(class.heading)))
    if class.note_title != "" { heading(level: 3, outlined: false, class.note_title) }
    for paragraph in class.introduction { block(rich(paragraph)) }
    for (lead, items) in class.lists {
      block(sticky: true, above: 1em, emph(lead))
      list(..items.map(rich))
    }
    for paragraph in class.stray { block(rich(paragraph)) }
    if class.terms.len() > 0 {
      heading(level: 3, outlined: false, class.terms_title)
      columns(2, gutter: 7mm, rows(9pt, 3.5em, for (number, labels) in class.terms {
        par(figures(number) + " " + h(0.48em) + fitted(labels, 69mm))
      }))
    }
  }
}

#for alphabet in data.lists {
  set page(columns: 3)
  set columns(gutter: 5mm)
  for (at, (letter, entries)) in alphabet.letters.enumerate() {
    part(alphabet.title + " · " + letter)
    if at == 0 { place(top, float: true, scope: "parent", heading(alphabet.title)) }
    heading(level: 2, outlined: false, bookmarked: true, letter)
    rows(8.5pt, 1em, for (number, class, short, label) in entries {
      par(fitted(label, 50mm) + " " + box(width: 1fr) + sym.wj + box(link(class-label(class), text(fill: accent, size: 0.92em, short)) + " " + figures(number)))
    })
  }
}

#for annex in data.annexes {
  pagebreak()
  part(annex.title)
  heading(annex.title)
  if annex.notice != "" { block(emph(annex.notice)) }
  for (title, entries) in annex.classes {
    heading(level: 2, outlined: false, bookmarked: true, title)
    for entry in entries {
      let indent = (left: entry.depth * 1.2em)
      block(sticky: true, above: 0.9em, below: 0.55em, inset: indent, strong(rich(entry.title)))
      if entry.members.len() > 0 {
        block(inset: indent, text(size: 9pt, entry.members.map(rich).join(" · ")))
      }
      for paragraph in entry.texts { block(rich(paragraph)) }
      for (picture, legend) in entry.pictures {
        block(breakable: false, {
          if picture.len() > 0 { image(bytes(picture), height: 35mm, alt: legend) }
          text(size: 8.5pt, fill: muted, legend)
        })
      }
    }
  }
}
