"""Which encoding a file is in."""

import codecs
import re
import warnings

from ..errors import InputError

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(
    rb"""(?:<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w.:-]+)""", re.IGNORECASE
)
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1b]")
_SAMPLE = 1 << 16
_CHUNK = 1 << 20
_CODE_PAGES = [f"cp{number}" for number in (*range(1250, 1258), 850, 866, 932, 949, 950)]
_CODE_PAGES += ["mac_roman", "koi8_r", "gb18030", "euc_jp"]
# What Western text never holds, and text in another code page soon does when read as cp1252:
# a run of accented letters, a sign inside a word, or an accented capital after a small letter.
_GARBLED = re.compile(r"[À-ÿ]{4}|[^\W\d][¡-¬¯-³µ¶¸¹»-¿‚„†‡ˆ‰‹›ƒ˜][a-zà-ÿ]|[a-z][À-ÞŠŽŸ]|[¤¦]\s\d")


def find_encoding(data: bytes, name: str, chosen: str | None) -> str:
    """An encoding that decodes all of the data. A byte-order mark outranks the user's choice."""
    encoding = marked_encoding(data) or chosen or _declared(data) or "utf-8"
    sample = data[:_SAMPLE].decode(encoding, "ignore")
    if sample.count("\0") > len(sample) / 200 or len(_CONTROLS.findall(sample)) > len(sample) / 50:
        raise InputError(f"{name} is binary, or in a format that cannot be read")
    fault = _first_fault(data, encoding)
    if fault is None:
        return encoding
    line = data[:fault].decode(encoding, "ignore").count("\n") + 1
    # Accents that are valid UTF-8 are no accident: such a file is damaged, not in a code page.
    accents = len(re.sub("[\0-\x7f]+", "", data.decode("utf-8", "ignore")))
    is_damaged = accents > data.decode("utf-8", "replace").count("\ufffd") / 2
    guess = None if chosen or encoding != "utf-8" or is_damaged else _guess(data)
    if guess is None:
        raise InputError(
            f"{name}, line {line}: not valid {encoding.removesuffix('-sig')}; the file is damaged "
            "or cut off, or its encoding must be named with --encoding"
        )
    warnings.warn(
        f"{name} is not UTF-8 (line {line}) and was read as {guess}; "
        "if that is wrong, use --encoding",
        stacklevel=2,
    )
    return guess


def marked_encoding(data: bytes) -> str | None:
    """The encoding shown by a byte-order mark, or by the zero bytes of UTF-16."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) / 4 and min(even, odd) <= max(even, odd) / 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _declared(data: bytes) -> str | None:
    match = _DECLARATION.search(data, 0, 4096) if data[:200].lstrip().startswith(b"<") else None
    if not match:
        return None
    try:
        name = codecs.lookup(match[1].decode()).name
        is_possible = "<".encode(name) == b"<"
    except (LookupError, UnicodeError):
        return None
    # An editor that saves a file as UTF-8 leaves its declaration as it was.
    if not is_possible or (not data.isascii() and _first_fault(data, "utf-8") is None):
        return None
    # Browsers read these as cp1252, so authors do not notice the difference.
    if name in ("ascii", "iso8859-1") and _first_fault(data, "cp1252") is None:
        return "cp1252"
    return name


def _first_fault(data: bytes, encoding: str) -> int | None:
    """The offset of the first byte that does not decode, found without holding the text."""
    decoder = codecs.getincrementaldecoder(encoding)()
    for start in range(0, len(data), _CHUNK):
        try:
            decoder.decode(data[start : start + _CHUNK], final=start + _CHUNK >= len(data))
        except UnicodeError as error:
            return start + getattr(error, "start", 0)
    return None


def _guess(data: bytes) -> str | None:
    # Statistics go astray on English with a few curly quotes, so the usual answer is tried first.
    is_possible = _first_fault(data, "cp1252") is None
    if is_possible:
        text = data[:_CHUNK].decode("cp1252")
        if len(_GARBLED.findall(text)) <= len(re.findall("[^\0-\x7f]", text)) / 50:
            return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_CODE_PAGES).best()
    if best:
        return best.encoding
    return "cp1252" if is_possible else None
