"""The generalized logistic stock model of IATTC (2009), and its fits."""
