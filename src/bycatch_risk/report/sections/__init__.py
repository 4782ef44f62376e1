"""What each stage adds to the report."""
