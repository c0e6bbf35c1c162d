// What changed in a version. Insertions are underlined and deletions struck out, besides their colours.
#import "common.typ": *
#show: book

#pagebreak()
#part(data.overview)
#heading(data.overview)
// A line each: in a book that reads from the right, English sentences that share a line run into each other.
#par(data.basis.join(linebreak()))
#for (name, count) in data.totals { par(strong(count) + " " + h(0.4em) + name) }
#par(rich(data.legend))

#for (title, groups) in data.sections {
  heading(level: 2, title)
  part(title)
  for (name, entries) in groups {
    if name != "" { heading(level: 3, outlined: false, name) }
    set par(leading: 0.45em, spacing: 0.6em)
    for entry in entries {
      grid(
        columns: (21mm, 15mm, 1fr),
        text(size: 8.5pt, fill: muted, entry.kind),
        figures(entry.number),
        {
          for line in entry.lines { block(spacing: if entry.number == "" { 0.9em } else { 0.6em }, rich(line)) }
          for remark in entry.remarks { block(spacing: 0.6em, text(size: 8.5pt, style: "italic", remark)) }
        },
      )
    }
  }
}
