"""The word lists of English."""

from dataclasses import replace

from ..wording import Grammar, Naming
from ..words import Lexicon, SentenceWords, word_set
from .defining import DEFINING as DEFINING
from .numerals import CARDINALS, ORDINALS
from .outline import OUTLINE_WORDS as OUTLINE_WORDS
from .printing import PRINT_WORDS as PRINT_WORDS
from .stock import PARAPHRASES as PARAPHRASES
from .stock import PHRASING as PHRASING
from .things import THINGS as THINGS

# A language with no word forms of its own borrows these, so German's "nicht" is among them.
WORD_FORMS = Lexicon(
    pronouns=word_set("he she it they him her them his its their"),
    opposite_prefixes=word_set(
        "un/ in/ im/ il/ ir/ non/ dis/ nicht/ in/ex im/ex in/de inter/intra pre/post"
    ),
    party_endings=(("ee", "er"), ("ee", "or")),
    plurals=(("ies", "y"), ("sses", "ss"), ("xes", "x"), ("ss", "ss"), ("s", "")),
)
LEXICON = replace(
    WORD_FORMS,
    operators=word_set("and or"),
    modals=word_set("shall may must will should can could would might"),
    duties=word_set("shall must will"),
    fractions=word_set("half halve third quarter tenth hundredth point cents"),
    prefixes=word_set("sub non un re pre post co multi inter intra anti over under"),
    suffixes=word_set("or er ee able"),
    spellings=(
        (r"(?<=\w\w\w[iy])s(?=e|ation|ing|abl)", "z"),
        (r"(?<=\w\w\w)our", "or"),
        (r"(?<=\w[tb])re(?=s?$)", "er"),
        (r"(?<=\w\w\wen)c(?=e|ing)", "s"),
        (r"(?<=\w\w\w[ea])ll(?=ed|ing|or|er)", "l"),
        (r"(?<=dg)e(?=ment)", ""),
        (r"(?<=\w\w\w)l(?=s?$|ment)", "ll"),
        (r"mme(?=s?$)", "m"),
    ),
    doubled=word_set("that had"),
    conditionals=word_set("could would might"),
    advice=word_set("should"),
    places=word_set("in on at under"),
    agreeing=word_set(
        """a an the this that these those such said is are was were be been being has have had do
        does did to s who which whom"""
    ),
    rivals=(
        (
            "commercially reasonable efforts",
            "reasonable commercial efforts",
            "reasonable best efforts",
            "all reasonable efforts",
            "reasonable efforts",
            "best efforts",
        ),
        ("all reasonable endeavours", "reasonable endeavours", "best endeavours"),
        ("material adverse effect", "materially adverse effect", "adverse material effect"),
    ),
    negations=word_set("not no never neither nor non cannot nothing none"),
    conditions=word_set("if unless until except only solely provided subject notwithstanding"),
    opposites=word_set(
        """with/without less/more less/greater fewer/more lesser/greater least/most before/after
        earlier/later lower/higher above/below over/under minimum/maximum plus/minus"""
    ),
    small_words=word_set(
        """a an the this that these those such any all each every either both other another
        same said some its it his her their he she they them him we us our you your s
        of in on at to by for from with without into onto upon under over within as than
        after before between through during against about among per if unless when where
        whether which who whom whose what but so then also only there is are was were be been
        being has have had
        do does did hereby herein hereof hereto hereunder thereby therein thereof thereto
        thereon thereunder therefor"""
    ),
    numbers=frozenset([*CARDINALS, *ORDINALS[:10], "half", "twice"]),
    values={
        **dict(zip(CARDINALS, [*range(20), *range(20, 101, 10), 1e3, 1e6, 1e9], strict=True)),
        **dict(zip(ORDINALS, [*range(1, 21), 30], strict=True)),
    },
    fillers=word_set(
        "and of a the per cent centum percent dollar dollars usd us u s euro euros st nd rd th"
    ),
    units={
        **dict.fromkeys(word_set("percent per"), "%"),
        **dict.fromkeys(word_set("dollar dollars usd"), "$"),
        **dict.fromkeys(word_set("euro euros"), "€"),
    },
    contractions={"n't": " not"},
    telling_hyphen=r"re-(?!e)",
)

_SELDOM_IN_FIGURES = word_set(
    "zero eleven thirteen sixteen seventeen eighteen nineteen seventy thousand million billion"
)
SENTENCE_WORDS = SentenceWords(
    abbreviations=word_set(
        """admin al amdt ann app approx assn ass'n attn ave bankr bhd blvd bros ca cal capt cf
        cir civ co col comm comp con cong corp cos crim ct del dept dep't dist div doc dr esq ex
        exec ext fed fla ft gen gov govt hon inc incl ins intl int'l jr lt ltd maj messrs mfg
        minn mr mrs ms mt nat'l ord proc prof pte pty pub pvt rd reorg rep rept res rev rul sen
        sess sgt spec sr st stat ste subsec supp tel treas v viz vs"""
    ),
    also_final=word_set(
        """apr art arts aug ch chap cl dec ed etc feb fig jan jul jun mar no nos nov oct p par
        para ref subds paras pp pt reg regs sch sec secs sect sep sept seq subch subd tit vol"""
    ),
    openers=word_set(
        """A Accordingly After All Although An Any As At Before Both But By Each Either Every
        Except During For However If In It Neither No None Not Nothing Notwithstanding On Once
        Pursuant Subject Such That The There These They This Those To Under Unless Until Upon We
        When Whenever Where Wherever Whether Whoever With Within Without You WHEREAS NOW"""
    ),
    connectives=word_set(
        """a an and any as at be between by each every for from in including its nor of on or
        plus said shall such than that the their these this to under upon with & §"""
    ),
    conjunctions=word_set("and nor or plus"),
    verbs=word_set("agrees are can has have hereby is may means must shall was were will"),
    divisions=word_set(
        """annex appendix art article chapter clause exhibit item paragraph part rule schedule
        sec section subchapter subpart subsection subtitle title § §§"""
    ),
    numerals=frozenset([*CARDINALS, "forty-five"]) - _SELDOM_IN_FIGURES,
    last_joints=word_set("and or"),
    defining_verbs=word_set("means includes has"),
    title_links=word_set("and by for in of on or the to &"),
    heading_words=word_set("ARTICLE Article SECTION Section"),
    body_openers=word_set("The This Each If Except During Unless You We"),
    weak_body_openers=word_set("In Subject Upon For As"),
    page_openers=word_set("ARTICLE SECTION EXHIBIT SCHEDULE"),
)

GRAMMAR = Grammar(
    conjunctions=word_set("and"),
    articles=word_set("the"),
    determiners=word_set("a an any all each every such other another its his her their your our"),
    name_links=word_set("of on for"),
    term_links=word_set("in by"),
    infinitives=word_set("to"),
    other="other",
    connectives=word_set(
        """including except pursuant notwithstanding provided however whenever until while
        because whereas accordance respect"""
    ),
    auxiliaries=word_set("is are was were be been has have"),
    relatives=word_set("that which who whom whose"),
    genitive="of",
    participles=("ed", "ing"),
    adverbs=("ly", "wise"),
    definite="the",
    indefinite=("a", "an"),
    vowel_sound=r"[AEFHILMNORSX][A-Z]|(?!U[A-Z])(?i:(?!eu|one|uni|us[eu]|uti)[aeiou]|hour|heir)",
)
NAMING = Naming(
    institution="""(?:sub)?committees?|acts?|office|bureau|department|administration|commission
        |council|board|agency|authority|institutes?|corporation|service|cent(?:er|re)|fund
        |program(?:me)?|association|convention|organi[sz]ation|ministry|minister|secretary
        |code|court|company|bank|foundation|treaty|agreement|regulations?|administrator
        |director|commissioner|general|panel|tribunal|chamber|university|system|trust|inc|ltd""",
    enactments=word_set("act amendments code order regulations convention treaty agreement"),
    endings=word_set("general court inc ltd llc llp lp plc corp co limited gmbh ag"),
    before_mention=r"""(?:"|\b(?:as|called|entitled|means|named|titled|name of))(?: the)?$""",
    after_mention=r"(?:, )?(?:\( )?as (?:\w+ terms? (?:is|are) )?defined\b",
)
