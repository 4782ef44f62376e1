"""Stage-structured population viability analysis, after Fruet et al. (2021)."""
