"""Root finding and quadrature for batches of problems."""
