"""From tokens to near copies and their edits."""
