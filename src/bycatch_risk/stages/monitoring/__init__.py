"""The observer coverage and the surveys that would answer an open question."""
