"""One figure for each experiment."""

from pathlib import Path

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter, PercentFormatter, StrMethodFormatter

from .measure import DEEP, FREQUENT, LONG, PAPER, RUNS, Title
from .tables import long_lengths

_STYLE = {
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlelocation": "left",
    "legend.frameon": False,
    "figure.constrained_layout.use": True,
    # A title may be named after a file, and a "$" there is no formula.
    "text.parse_math": False,
}
_NAMES = {PAPER: "Paper's search, 10,000 failures", DEEP: "Deep search"}
# Colour and marker both tell the series apart, for readers who see no colour.
_COLOURS = ("#9ecae1", "#2171b5", "#41ab5d", "#54278f", "#e6550d")
_MARKERS = "v^<>o"
_LOOKS = {
    name: {"color": c, "marker": m} for name, c, m in zip(RUNS, _COLOURS, _MARKERS, strict=True)
}
_NUMBER = "{x:,.10g}"


def draw_figures(titles: list[Title], out: Path) -> None:
    figures = {"lengths": _lengths, "steps": _steps, "time": _time, "sequitur": _sequitur}
    with mpl.rc_context(_STYLE):
        for name, draw in figures.items():
            draw(titles).savefig(out / f"{name}.png", dpi=100)


def _lengths(titles: list[Title]) -> Figure:
    figure = Figure(figsize=(10, 5.2))
    panels = figure.subplots(2, sharex=True)
    shade = _shades(figure, titles)
    for axes, run in zip(panels, _NAMES, strict=True):
        for place, title in enumerate(titles):
            if len(lengths := long_lengths(title.runs[run])):
                axes.boxplot(
                    lengths,
                    positions=[place],
                    widths=0.7,
                    whis=(0, 100),
                    patch_artist=True,
                    manage_ticks=False,
                    boxprops={"facecolor": shade.to_rgba(title.tokens), "linewidth": 0.5},
                    whiskerprops={"linewidth": 0.5},
                    medianprops={"color": "#d7301f", "linewidth": 1.5},
                )
        longest = max(title.runs[run].longest_length for title in titles)
        axes.set(yscale="log", ylim=(LONG - 0.5, 1.2 * max(longest, 2 * LONG)), ylabel="tokens")
        ticks = [n * 10**power for power in range(6) for n in (1, 2, 5)]
        axes.set_yticks([tick for tick in ticks if LONG <= tick <= axes.get_ylim()[1]])
        axes.set_title(f"{_NAMES[run]}: lengths of patterns of {LONG} tokens or more")
        _plain_numbers(axes)
    labels = [_short(title) for title in titles]
    upright = max(map(len, labels)) <= 3
    panels[1].set_xticks(range(len(titles)), labels, fontsize=7, rotation=0 if upright else 90)
    panels[1].set(xlim=(-1, len(titles)), xlabel="title")
    return figure


def _steps(titles: list[Title]) -> Figure:
    figure = Figure(figsize=(7, 4))
    axes = figure.subplots()
    shade = _shades(figure, titles)
    for title in titles:
        curve = np.transpose(title.runs[PAPER].curve)
        axes.plot(*curve, color=shade.to_rgba(title.tokens), linewidth=1)
    named = sorted(titles, key=lambda title: -title.runs[PAPER].compression)[:2]
    named += sorted(titles, key=lambda title: -title.runs[PAPER].steps)[:2]
    for label, end in {_short(title): title.runs[PAPER].curve[-1] for title in named}.items():
        axes.annotate(label, end, xytext=(3, 0), textcoords="offset points", va="center")
    axes.set(title=_NAMES[PAPER], xlabel="steps", ylabel="compression")
    axes.set(xlim=(0, None), ylim=(0, None))
    _plain_numbers(axes)
    axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    return figure


def _time(titles: list[Title]) -> Figure:
    figure = Figure(figsize=(7, 4))
    axes = figure.subplots()
    for name, look in _LOOKS.items():
        runs = [title.runs[name] for title in titles]
        points = np.array([(max(run.cpu_seconds, 1e-5), run.compression) for run in runs])
        axes.scatter(*points.T, s=20, alpha=0.6, linewidths=0, **look)
        median = np.median(points, axis=0)
        axes.scatter(*median, s=80, edgecolors="black", zorder=3, label=name, **look)
    axes.set(
        xscale="log", xlabel="CPU seconds for the search", ylabel="compression", ylim=(0, None)
    )
    axes.set_title("One mark for each title and search; the large marks are medians")
    _plain_numbers(axes)
    axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
    axes.legend(loc="upper left")
    return figure


def _sequitur(titles: list[Title]) -> Figure:
    figure = Figure(figsize=(8, 3.8))
    panels = (
        ("Patterns in all", "rules", "patterns"),
        (f"{LONG} tokens or more, used {FREQUENT} times or more", *["long_and_frequent"] * 2),
    )
    for axes, (heading, theirs, ours) in zip(figure.subplots(1, 2), panels, strict=True):
        across = [getattr(title.sequitur, theirs) for title in titles]
        counts = list(across)
        for run, name in _NAMES.items():
            up = [getattr(title.runs[run], ours) for title in titles]
            axes.scatter(across, up, s=20, alpha=0.8, label=name, clip_on=False, **_LOOKS[run])
            counts += up
        limits = (min(counts) // 2, 2 * max(*counts, 5))
        axes.plot(limits, limits, color="grey", linewidth=0.7, label="as many as Sequitur")
        # Unlike a logarithmic scale, this one has room for a count of 0.
        axes.set(xscale="symlog", yscale="symlog", xlim=limits, ylim=limits)
        axes.set(title=heading, xlabel="Sequitur's rules", ylabel="Dupex's patterns")
        _plain_numbers(axes)
    figure.axes[0].legend(loc="upper left")
    return figure


def _shades(figure: Figure, titles: list[Title]) -> ScalarMappable:
    """Colours by the size of the title, with their key."""
    powers = np.log10([title.tokens for title in titles])
    shade = ScalarMappable(
        LogNorm(10 ** (powers.min() // 1), 10 ** (powers.max() // 1 + 1)), "viridis_r"
    )
    bar = figure.colorbar(shade, ax=figure.axes, label="tokens in the title", aspect=30, pad=0.02)
    bar.ax.yaxis.set_major_formatter(StrMethodFormatter(_NUMBER))
    bar.ax.yaxis.set_minor_formatter(NullFormatter())
    return shade


def _plain_numbers(axes: Axes) -> None:
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(StrMethodFormatter(_NUMBER))
        axis.set_minor_formatter(NullFormatter())


def _short(title: Title) -> str:
    return title.name if len(title.name) <= 16 else f"{title.name[:15]}…"
