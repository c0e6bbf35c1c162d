"""Measures nicepress on the real data. `python -m benchmarks --help` lists the parts."""
