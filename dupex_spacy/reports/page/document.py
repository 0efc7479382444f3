"""Put data, templates, styles and scripts together into one file."""

import json
from base64 import b64encode
from collections.abc import Iterable
from gzip import compress
from hashlib import sha256
from importlib.resources import files
from typing import Any, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup


class Layout(NamedTuple):
    """The parts of a page. Its scripts become one module, in this order, and share names."""

    template: str
    styles: str
    scripts: str


REPORT = Layout(
    "page.html",
    "base layout wording lists figures reader print sides",
    "direction elements words store address wording filters lists charts rows sides "
    "overview clones drift phrases families findings agenda sections method groups "
    "passage subjects reader typing keys tools contents main",
)
REDLINE = Layout(
    "redline.html",
    "base layout wording lists print sides",
    "direction elements words rows sides typing tools redline",
)


def document(page: dict[str, Any], bundles: Iterable[Any], layout: Layout = REPORT) -> str:
    """The findings are plain JSON; the bundles of text are packed, and unpacked when opened."""
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    html = environment.get_template(layout.template).render(
        page=page,
        # Without a "<", nothing in the data can end its element.
        findings=Markup(_json(page).decode().replace("<", "\\u003c")),
        bundles=[b64encode(compress(_json(b), 6, mtime=0)).decode() for b in bundles],
        style=_inline(f"styles/{name}.css" for name in layout.styles.split()),
        script=_inline(f"scripts/{name}.js" for name in layout.scripts.split()),
    )
    return html.encode(errors="replace").decode()


def _json(data: Any) -> bytes:
    # A lone surrogate, which UTF-8 cannot hold, becomes its JSON escape.
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return text.encode(errors="backslashreplace")


def _inline(paths: Iterable[str]) -> dict[str, str]:
    """The files' text, and the digest by which the page's security policy allows it alone."""
    source = "\n".join(files(__package__).joinpath(path).read_text("utf-8") for path in paths)
    digest = b64encode(sha256(source.encode()).digest()).decode()
    return {"source": Markup(source), "digest": f"sha256-{digest}"}
