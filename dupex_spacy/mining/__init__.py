"""From integer arrays to patterns, a cover and bits: the Dupex method and a deeper search."""
