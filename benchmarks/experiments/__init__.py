"""The experiments of Coupette, Singh and Spamann, "Simplify Your Law" (2021), on any titles."""
