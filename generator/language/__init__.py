"""This package holds all that differs by language or script when a site is built.

Two sources know it. ICU knows what Unicode has recorded: where words end, how labels are sorted, under which
letter they stand, and how dates and numbers are written. What ICU lacks, such as endings and linking words,
is in content/LANGUAGE/grammar.toml, which `Grammars` reads and `Grammar` answers from. So this package has
rules, and no words.

The browser must find the same words, stems and phrases as the build, or search would miss what the build has
indexed. engine/words/ is this package's counterpart, and tests hold the two together on the real data.
"""
