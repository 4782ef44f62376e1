"""The verdict engine and its types. It knows no stage."""
