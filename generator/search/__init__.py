"""Writes the data by which the browser searches, checks and compares. A site has no server to ask.

Search has two halves. Terms are short, and a reader needs every match, so `term_index` writes all of a
volume's labels into one small file that the engine matches. Notes, remarks and other prose are indexed by
Pagefind, from the finished HTML. Term lists are kept out of that index, which would otherwise find whole
class pages.

The other modules write what only some readers need, each in a file that is loaded on first use: the evidence
and the word tables by which classes are suggested, and the `steps` from which any two versions are compared.

Our own files are scripts and not JSON, because a page that is opened from disk cannot fetch.
"""
