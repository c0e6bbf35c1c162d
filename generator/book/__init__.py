"""Makes volumes ready to publish. Pages, search and exports each read this, and never one another.

A volume holds only what its sources say. A `Book` adds all that a publication needs beyond that: the order of
the terms, the captions of its language, its changes and history, the notes that followed their terms from
earlier versions, and the division of long lists into pages. A `Site` is all the books, with the settings.

`gather_site` does all here that can report a problem, so that faults are known before a file is written. The
rest is worked out on first use. What several outputs must agree on is decided here, once: `addresses` makes
every address, and `wording` the plain words of a text. So a page, a PDF and a download name a thing alike.
"""
