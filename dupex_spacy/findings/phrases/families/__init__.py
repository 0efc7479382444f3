"""Groups of similar phrases, and the templates that spell them."""
