"""Turns the document into files."""
