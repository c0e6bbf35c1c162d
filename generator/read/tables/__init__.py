"""Spreadsheets to model: translations, versions that have no master files, and an office's own terms."""
