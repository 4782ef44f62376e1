"""Opens a file, and turns it into grids of cells."""
