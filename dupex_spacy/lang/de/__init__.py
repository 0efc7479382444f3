"""The word lists of German."""

from dataclasses import replace

from .. import en
from ..outline import OutlineWords
from ..printing import PrintWords
from ..wording import Grammar, Naming, Paraphrases, Phrasing
from ..words import Defining, word_set

# The numbers that stand unchanged both alone and within a longer number.
CARDINALS = str.split("zwei drei vier fünf sechs sieben acht neun zehn elf zwölf hundert tausend")
MONTHS = "Januar Februar März April Mai Juni Juli August September Oktober November Dezember"

# The "s" of an English plural serves for the genitive.
LEXICON = replace(
    en.WORD_FORMS,
    operators=word_set("und oder sowie"),
    modals=word_set("muss muß müssen darf dürfen kann können soll sollen"),
    duties=word_set("muss muß müssen"),
    spellings=((r"(?<=\w\w\w\w)e(?=s?$)", ""), ("ß", "ss")),
    has_cases=True,
    doubled=word_set("der die das den dem sie werden haben sein ist"),
    agreeing=word_set(
        """der die das des dem den ein eine einem einen einer eines dieser diese dieses diesem
        diesen dessen deren sein seine seinem seinen seiner seines ihr ihre ihrem ihren ihrer
        ihres er sie es sich ihm ihn ihnen im in am an vom von zum zur zu beim bei ist sind wird
        werden hat haben kann können darf dürfen muss muß müssen soll sollen"""
    ),
    negations=word_set("nicht kein keine keinem keinen keiner keines nie ohne weder"),
    conditions=word_set("wenn falls soweit sofern außer ausgenommen nur ausschließlich"),
    opposites=word_set("vor/nach mindestens/höchstens frühestens/spätestens mehr/weniger"),
    small_words=word_set(
        """der die das des dem den ein eine einem einen einer eines dieser diese dieses diesem
        diesen dessen deren sein seine seinem seinen seiner seines ihr ihre ihrem ihren ihrer
        ihres er sie es sich ihm ihn ihnen in im an am auf aus bei beim bis durch für gegen mit
        nach über um unter von vom vor zu zum zur zwischen als wie wenn dass daß ob soweit
        sofern so auch nur aber ist sind war waren wird werden wurde wurden worden hat haben"""
    ),
    numbers=frozenset(CARDINALS)
    | word_set("zwanzig dreißig vierzig fünfzig million millionen hälfte drittel viertel"),
    values={
        **dict(zip(CARDINALS, [*range(2, 13), 100, 1e3], strict=True)),
        **dict.fromkeys(word_set("ein eine einem einen einer eines"), 1),
    },
    fillers=word_set("und vom prozent euro eur"),
    units={"prozent": "%", "euro": "€", "eur": "€"},
    capital_nouns=True,
)

SENTENCE_WORDS = replace(
    en.SENTENCE_WORDS,
    abbreviations=word_set(
        """abl abs abschn alt anh anl anm art aufl az bd bek bgbl bspw buchst bzgl bzw ca co dr
        einschl etc evtl ff gem ggf ggfs halbs hs inkl insb kap lfd lit mio mrd nr nrn prof rgbl
        rn sog st str unterabs usw vgl ziff zzgl"""
    ),
    also_final=word_set("apr aug dez feb jan nov okt sept tel"),
    openers=word_set(
        """Als Auf Bei Das Dem Den Der Die Dies Diese Dieser Dieses Ein Eine Einem Einer Er Es
        Für Hat Im In Ist Jede Jeder Mit Nach Sie Sind Soweit Wenn Wer Wird Zur"""
    ),
    connectives=word_set(
        """als am an auf aus bei das dem den der des die durch ein eine einem einen einer eines
        für im in mit nach oder sowie und vom von zu zum zur über §"""
    ),
    conjunctions=word_set("oder sowie und"),
    verbs=word_set("darf dürfen gelten gilt haben hat ist kann können muss sind soll werden wird"),
    divisions=word_set("absatz abschnitt anlage art artikel kapitel nummer satz teil titel § §§"),
    numerals=frozenset(),
    after_ordinals=word_set(
        f"""{MONTHS} Abschnitt Buch Buches Halbsatz Jahrhundert Kalendertag Kapitel Lebensjahr
        Lebensjahres Lebensjahrs Monat Monats Tag Tage Tages Teil Werktag"""
    ),
    capital_nouns=True,
)

OUTLINE_WORDS = OutlineWords(
    annexes=word_set("anlage anhang"),
    provisions=word_set("artikel"),
    groups=word_set("buch teil kapitel abschnitt unterabschnitt titel untertitel"),
    items=word_set("absatz absätze absätzen abs satz nummer nummern nr buchstabe buchst ziffer"),
    abbreviations=word_set("abs nr buchst"),
    referring=word_set("nach gemäß vom zum"),
    joints=word_set("und oder sowie"),
    contents="inhalts(?:übersicht|verzeichnis)",
    units=("Abs.", "Nr.", "Buchst."),
    recitals=r"Präambel\b | Vorbemerkung\b",
)

PRINT_WORDS = PrintWords(
    # A template may be only half translated.
    page_label=r"(?i:seite|page)\ \d{1,4}(?:\ (?:von|of|/)\ \d{1,4})?",
    # Federal laws in Markdown open with a definition list of dates and amendments.
    gazette_record=r"^Ausfertigungsdatum\n:\ .*\n(?:\n+.+\n:\ .*\n(?:\ +.*\n)*)*",
    repealed=word_set("(weggefallen)"),
    after_open_hyphen=word_set("und oder"),
)

DEFINING = Defining(
    article="(?:der|die|das|eine?)",
    joint=r"(?:und|oder|bzw\.)",
    noun="(?:der|die) (?:Begriffe?|Ausdr[uü]cke?)",
    means="(?:bezeichne[tn]|bedeute[tn]|meint)",
    extends="umfass(?:t|en)",
    points=r"(?:hat|haben) die (?:[\w§.]+ ){0,8}Bedeutung",
    explains="(?:ist|sind|im Sinne|jede[nrs]?|alle|eine?n?|die|den|das)",
    names="(?:im Folgenden|nachfolgend|nachstehend|im Weiteren|zusammen|gemeinsam|einzeln)"
    r"(?: \w+){0,3}",
    goes_on="(?:und|oder|genannt)",
    contract=r"""["„]Vertrag["“](?: genannt)?\)""",
)

_SCOPING = [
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
GRAMMAR = Grammar(
    conjunctions=word_set("und sowie"),
    articles=word_set("die das dem den"),
    determiners=word_set(
        """ein eine einem einen einer eines sein seine seinem seinen seiner seines ihr ihre
        ihrem ihren ihrer ihres"""
    ),
    name_links=word_set("der des für"),
    connectives=word_set("insbesondere jedoch einschließlich gemäß gilt gelten weil damit"),
    auxiliaries=word_set("ist sind wird werden hat haben"),
)
PHRASING = Phrasing(
    never_first=word_set("und oder sowie des als"),
    never_last=word_set(
        """der die das des dem den ein eine einem einen einer eines dieser diese dieses diesem
        diesen dessen deren seine seinem seinen seiner seines ihre ihrem ihren ihrer ihres in im an
        am auf aus bei beim bis durch für gegen mit nach über um unter von vom vor zu zum zur
        zwischen als wie wenn dass daß ob soweit sofern so auch nur aber und oder sowie gemäß nicht
        er sie es sich"""
    ),
    stock_words=word_set(
        """abweichend anderes anwendung anzuwenden bestimmt bestimmten bestraft bezeichneten ergibt
        entsprechend entsprechende fall falle fällen finden findet freiheitsstrafe geldstrafe gelten
        geltenden genannten gesetz gesetzes gilt gleiche jahren maßgabe nichts sinne strafbar
        versuch voraussetzungen vorschrift vorschriften zweifel anzunehmen"""
    ),
    formula=r"""\w*strafe\b | bestraft | das\ nähere | schwere[nr]\ f[aä]ll
        | zustimmung\ des\ bundesrat | parlaments\ und\ des\ rates""",
    scoping="|".join(_SCOPING),
)
PARAPHRASES = Paraphrases(
    loose_words=word_set("bestimmten bezeichneten genannten gemäß vorschrift vorschriften"),
    synonyms=(
        word_set("bestimmten bezeichneten genannten aufgeführten"),
        word_set("bestimmt regelt geregelt"),
        word_set("bestimmung bestimmungen vorschrift vorschriften"),
        word_set("entsprechend sinngemäß"),
    ),
    forced_words=LEXICON.small_words - word_set("soweit sofern wenn dass daß nach auch"),
)
NAMING = Naming(
    institution=r"""bundes\w*(?:ministeri(?:um|ums|en)|minister|amt|anstalt|agentur|republik
        |gericht|hof|rat|tag|regierung|bank|anzeiger|blatt)(?:e?s)?
        |\w{4,}(?:gesetz|gesetzbuch)(?:e?s)?|\w+(?:prozess|prozeß|gerichts)ordnung""",
    adjective=r"(?:\w+(?:sch|lich)|vereint|vereinigt)e[mnrs]?",
    office=r"\w+(?:minister|amt|anstalt|agentur)\w*",
)
