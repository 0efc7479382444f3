NUMBER: str
TITLED: str
ANNEX: str
