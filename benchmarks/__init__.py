"""This package measures nicepress on the real data, and gives the figures in docs/figures.md.

Tests hold what must always be true. Speed, size and the share of right answers are matters of degree, so they
are measured here. `python -m benchmarks --help` lists the parts. Each part is a function `measure_…` that
takes the folder of one real version and an empty folder to work in. It yields `Figure`s, most with a target.
A target is a requirement, and is not moved to fit a result.

The parts measure what a user gets. They time whole commands, and they put queries to a built site in Chromium
through its own search box and buttons. A shared machine's speed drifts, so commands take turns, and most
times are judged as a ratio to a peer such as Hugo or Pagefind, or to a plainer build.

A figure means little on wording that the rules were shaped on. So `filings.py` splits the real wording into a
part for choosing settings and a part for reporting. All that is random is seeded.

The browser tests borrow `browsing.py` and `queries.py`.
"""
