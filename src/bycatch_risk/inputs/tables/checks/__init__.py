"""Checks that apply to several kinds of table."""
