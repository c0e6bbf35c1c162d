"""All that differs by language."""
