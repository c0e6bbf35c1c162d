"""Volumes ready to publish. Pages, search and exports each read this, and never one another."""
