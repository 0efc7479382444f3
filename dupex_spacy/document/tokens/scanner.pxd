# Ends every sentence and section in an array of symbols. No pattern holds it.
cpdef enum:
    BREAK = -1
