"""What is usual: the counts of a corpus and of its language, against which a place is weighed."""
