"""Assembles the stages' chapters into one report, and holds the parts that span stages."""
