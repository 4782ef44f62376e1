"""LifeStage-structured population viability, after Fruet et al. (2021)."""
