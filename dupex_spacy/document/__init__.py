"""What a text is made of: placeholders, tokens, blocks, provisions, terms and references."""
