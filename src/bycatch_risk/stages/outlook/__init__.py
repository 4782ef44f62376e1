"""What each level of bycatch leads to."""
