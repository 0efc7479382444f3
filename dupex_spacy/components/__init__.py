"""The spaCy components: Docs in, spans out."""
