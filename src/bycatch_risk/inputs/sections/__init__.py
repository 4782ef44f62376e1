"""One config section a stage."""
