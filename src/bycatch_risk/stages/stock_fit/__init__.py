"""The stock's size and depletion, fitted to deaths and surveys."""
