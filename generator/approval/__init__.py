"""Compares two built sites, so that someone can approve what readers would find changed.

`sites` reads each volume's classification.json, of which the fingerprint is made too, so a reported change
always changes the fingerprint. `passages` flattens that file into named lists of lines, whatever kind of text
they are, and `differences` marks them as the yearly changes are marked.

A site of an earlier release has no such file. `earlier` then reads the files that both sites have.
"""
