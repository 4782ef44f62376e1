"""The document model, its numbers, plots and renderers. It knows no stage."""
