"""Growth and its sensitivity in an age-structured model."""
