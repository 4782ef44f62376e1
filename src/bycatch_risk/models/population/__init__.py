"""Population dynamics for every projection: one interface, two models."""
