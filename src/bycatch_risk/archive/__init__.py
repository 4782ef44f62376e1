"""The record of an assessment: one zip that is an RO-Crate."""
