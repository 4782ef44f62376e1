"""Age at first reproduction, from the maturity of aged females."""
