"""Fonts that show other characters than their codes stand for."""

import re


def _table(first: int, characters: str) -> dict[int, str]:
    return dict(enumerate(characters, first))


_SYMBOL = {
    **_table(0x20, " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"),
    **_table(0x60, "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"),
    **_table(0xA0, "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉"),
    **_table(0xD0, "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑"),
    **_table(0xF1, "⟩∫"),
}
_WORDPERFECT = _table(0x20, " ●○■•*¶§¡¿«»£¥₧ƒªº½¼¢²ⁿ®©¤¾³‘’‘“”“–—‹›○□†‡™℠")
# Of the picture fonts, only what says something in a form: boxes, ticks and crosses.
_WINGDINGS = {**dict.fromkeys(b"opqr\xa8", "☐"), 0x78: "☒", **_table(0xFB, "✗✓☒☑")}
_WINGDINGS_2 = {0x2A: "☐", 0xA3: "☐", **_table(0x4F, "✗✓☒☑☒☒")}
_FONTS = {
    "symbol": _SYMBOL,
    "symbolmt": _SYMBOL,
    "symbolps": _SYMBOL,
    "wptypographicsymbols": _WORDPERFECT,
    "wingdings": _WINGDINGS,
    "wingdingsregular": _WINGDINGS,
    "wingdings2": _WINGDINGS_2,
    "wingdings3": {},
    "webdings": {},
}
# Windows keeps the codes of such a font in the private use area.
_PRIVATE = range(0xF000, 0xF100)


def is_symbol_font(font: str) -> bool:
    return bool(font) and _key(font) in _FONTS


def as_shown(text: str, font: str) -> str:
    """The characters that the font draws for this text. A mere picture is a space."""
    if not is_symbol_font(font):
        return text
    table = _FONTS[_key(font)]
    codes = (ord(c) & 0xFF if ord(c) in _PRIVATE else ord(c) for c in text)
    return "".join(table.get(code, " ") if code < 0x100 else chr(code) for code in codes)


def symbol(code: int, font: str) -> str:
    """A character that a document names by its code in a font."""
    if is_symbol_font(font) and (code < 0x100 or code in _PRIVATE):
        return as_shown(chr(code), font)
    if code < 0x100 and not font.startswith("WP "):
        return bytes([code]).decode("cp1252", "ignore")
    return chr(code) if 0x100 <= code < 0xD800 or 0xF900 <= code < 0xFFFE else " "


def _key(font: str) -> str:
    """The first of a list of fonts, without the prefix that a PDF gives to a subset."""
    return re.sub(r"^[a-z]{6}\+|,.*|[\W_]", "", font.lower())
