"""Management measures: what each would leave of the mortality, and whether that meets a limit."""
