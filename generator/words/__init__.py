"""Makes and stores word tables, by which a browser finds the terms that are near a query in meaning.

A sentence model would do that well, but it is hundreds of megabytes, and a static site has no server to run
it on. So the model is asked once, as a *teacher*, and what it knows of single words is kept as 36 bytes for
each. In the browser, a text is the weighted sum of its words' vectors, and the version's own labels vote for
their classes. A table holds no classes, so it stays right when a version moves goods to another class.

A table gets its vectors in one of two ways. Given wordings with their classes, `tuning` learns vectors under
which each wording lands among the labels of its class; the English table is made so. Without such wordings,
`aligning` places a language's words among those of the English table, through a teacher that knows both
languages. The tables then share one *space*, so an untranslated English label can still vote for a French
query. `making` chooses the way, and adds the phrases and the names of trades.

A build only reads tables, and needs only `table`, `weighting` and `compounds` for that. Whatever imports
PyTorch is loaded by `nicepress words` alone. docs/suggestions.md describes the command, and
engine/suggest/README.md what the browser does with a table.
"""
