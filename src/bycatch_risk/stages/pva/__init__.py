"""Population viability analysis."""
