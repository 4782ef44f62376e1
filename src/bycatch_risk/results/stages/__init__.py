"""One module a stage: it reads its settings, calls the models, and records the results."""
