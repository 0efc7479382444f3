"""What kind of duplicate a phrase is, and the definitions or acronyms that would shorten it."""
