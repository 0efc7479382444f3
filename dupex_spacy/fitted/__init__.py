"""Keep a corpus's standard wording, store it, and mark it in new text."""
