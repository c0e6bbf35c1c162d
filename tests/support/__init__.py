"""Helpers that write master files, run commands and read built sites."""
