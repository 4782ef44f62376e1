"""One document model, filled by a section for each stage, and its renderers."""
