"""Each report as one string."""

from functools import partial

from dupex_spacy.reports.formats import Options, report


def rendered(format, outcome, **options):
    return "".join(report(outcome, format, Options(**options)))


render_text, render_json, render_csv, render_html, render_sarif = (
    partial(rendered, format) for format in ("text", "json", "csv", "html", "sarif")
)
