"""What the formats share: trees, lines, paragraphs, headings and page furniture."""
