cores: all
# Jobs are short and alike, so the default solver only adds a pause before each.
scheduler: greedy
