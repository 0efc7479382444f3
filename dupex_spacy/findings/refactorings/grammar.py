"""What classes and refactorings need to know of a language, beyond its function words."""

from dataclasses import dataclass, field

from ...lang import word_set


@dataclass(frozen=True)
class Grammar:
    """Sets hold tokens. The fields from `scoping` to `office` are regular expressions."""

    articles: frozenset[str] = frozenset()
    determiners: frozenset[str] = frozenset()
    # Prepositions that stand inside names, and those that also tie a term to the next.
    name_links: frozenset[str] = frozenset()
    term_links: frozenset[str] = frozenset()
    infinitives: frozenset[str] = frozenset()
    # Opens the last term of a list that ends with its kind: "or other identification".
    other: str | None = None
    # Words that no term holds, although the lexicon takes them for content.
    connectives: frozenset[str] = frozenset()
    # Endings of words that open a clause when they follow a noun, and of adverbs.
    participles: tuple[str, ...] = ()
    adverbs: tuple[str, ...] = ()
    # Wording that says where a rule or a definition applies.
    scoping: str = r"\{term\}"
    # A word that makes a name of the capitals around it.
    institution: str = "(?!)"
    # Where all nouns have capitals: an adjective, which has one only in a name.
    name_adjective: str | None = None
    # There, an institution whose name goes on with its field: "Bundesamt für Justiz".
    office: str = "(?!)"
    # A definition, with and without a scope, and what each level is called in it.
    scoped: str = "In this {level}, the term “{term}” means {wording}."
    unscoped: str = "The term “{term}” means {wording}."
    levels: dict[str, str] = field(default_factory=dict)
    # Working names for a chain of nouns and for any other chain.
    noun_term: str | None = None
    other_term: str = "{} etc."


_LEVELS = """title subtitle division subdivision book part subpart chapter subchapter article
    schedule annex section subsection clause regulation rule"""
_UNIT = (
    r"(?:\{reference\}|(?:this|that|such) "
    r"(?:(?:sub)?(?:title|chapter|part|section|paragraph|clause)"
    r"|act|article|agreement|code|contract|regulations?|directive))"
)
_ENGLISH_SCOPING = [
    r"\{term\}",
    r"for (?:the )?purposes? of",
    r"except (?:as|to the extent)",
    "notwithstanding",
    "without prejudice to",
    "within the meaning of",
    "as (?:defined|used) in",
    "unless (?:the context|otherwise)",
    "(?:shall|does|do) not apply",
    "(?:not|no) (?:later|earlier) than",
    f"(?:subject to|nothing (?:contained )?in|under|pursuant to) (?:the provisions of )?{_UNIT}",
]
_GERMAN_SCOPING = [
    r"\{term\}",
    "im sinne? (?:de[rs]|dieses|dieser|von)",
    "für die zwecke",
    "vorbehaltlich|unbeschadet|abweichend von|nach maßgabe",
    "in den fällen (?:de[rs]|von)",
    "(?:gilt|gelten) (?:nicht|entsprechend|auch)",
    "(?:entsprechende?|keine|nicht) (?:anwendung|anzuwenden)",
    "(?:soweit|sofern) .{0,60}(?:nicht ein|nichts) anderes",
    r"(?:nach|gemäß) \{reference\}",
]

_GRAMMARS = {
    "en": Grammar(
        articles=word_set("the"),
        determiners=word_set(
            "a an any all each every such other another its his her their your our"
        ),
        name_links=word_set("of on for"),
        term_links=word_set("in by"),
        infinitives=word_set("to"),
        other="other",
        connectives=word_set(
            """including except pursuant notwithstanding provided however whenever until while
            because whereas accordance respect"""
        ),
        participles=("ed", "ing"),
        adverbs=("ly", "wise"),
        scoping="|".join(_ENGLISH_SCOPING),
        institution="""(?:sub)?committees?|acts?|office|bureau|department|administration|commission
            |council|board|agency|authority|institutes?|corporation|service|cent(?:er|re)|fund
            |program(?:me)?|association|convention|organi[sz]ation|ministry|minister|secretary
            |code|court|company|bank|foundation|treaty|agreement|regulations?|administrator
            |director|commissioner|general|panel|tribunal|chamber|university|system|trust|inc|ltd""",
        levels={level: level for level in _LEVELS.split()},
        noun_term="covered {}",
    ),
    "de": Grammar(
        articles=word_set("die das dem den"),
        determiners=word_set(
            """ein eine einem einen einer eines sein seine seinem seinen seiner seines ihr ihre
            ihrem ihren ihrer ihres"""
        ),
        name_links=word_set("der des für"),
        connectives=word_set("insbesondere jedoch einschließlich gemäß gilt gelten weil damit"),
        scoping="|".join(_GERMAN_SCOPING),
        institution=r"""bundes\w*(?:ministeri(?:um|ums|en)|minister|amt|anstalt|agentur|republik
            |gericht|hof|rat|tag|regierung|bank|anzeiger|blatt)(?:e?s)?
            |\w{4,}(?:gesetz|gesetzbuch)(?:e?s)?|\w+(?:prozess|prozeß|gerichts)ordnung""",
        name_adjective=r"(?:\w+(?:sch|lich)|vereint|vereinigt)e[mnrs]?",
        office=r"\w+(?:minister|amt|anstalt|agentur)\w*",
        scoped="„{term}“ im Sinne {level} bedeutet: {wording}.",
        unscoped="„{term}“ bedeutet: {wording}.",
        levels={
            "buch": "dieses Buches",
            "teil": "dieses Teils",
            "kapitel": "dieses Kapitels",
            "abschnitt": "dieses Abschnitts",
            "unterabschnitt": "dieses Unterabschnitts",
            "titel": "dieses Titels",
            "untertitel": "dieses Untertitels",
            "section": "dieser Vorschrift",
        },
        other_term="{} usw.",
    ),
}


def grammar(language: str) -> Grammar:
    """The grammar of a language; where there is none, capitals and placeholders have to tell."""
    return _GRAMMARS.get(language) or Grammar()
