"""The colours that displaCy gives our labels. It keeps its own for DATE and MONEY."""

LABEL_COLOURS = {
    "DUPEX": "#a6c8f0",
    "VARIANT": "#ffb3a1",
    "CLONE": "#c9e7b5",
    "ENUM": "#dcdcdc",
    "PERCENTAGE": "#e4e7d2",
    "PERIOD": "#bfe1d9",
    "REFERENCE": "#e3d5f2",
    "TERM": "#f5e6a8",
}
