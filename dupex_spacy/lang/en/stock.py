"""The stock wording of English laws and contracts, which no drafter would want to define."""

from ..wording import Paraphrases, Phrasing
from ..words import word_set

# The words with which a text speaks of itself. A plural counts as its singular.
_WORDS = word_set(
    """accordance according act addition additional agree agreed agreement amended amendment annex
    applicable applied applies apply appropriate article authorized available basis beginning case
    chapter clause condition connection consistent construed contained context contrary date day
    deemed defined definition described determine determined determines division effect effective
    enactment ending entitled established event exhibit extent fiscal following foregoing forth
    general generally given identified include included includes including instance later law
    limitation limited limiting listed made manner mean meaning means mentioned month necessary
    notice otherwise paragraph part particular party period permitted preceding prescribe prescribed
    prior provide provided provision purpose reasonable reasonably reference referred regard
    regarding regulation related relating relation required requirement requires respect respective
    schedule section set specifically specified subchapter subject subparagraph subsection term time
    title used virtue writing written year expressly insert omit substitute"""
)
# Those that drafters add, or put for a small word, with no change of sense.
_LOOSE_WORDS = word_set(
    """accordance according appropriate conditions connection considered construed contained date
    deemed deems defined described determines considers event case finds forth given including
    limitation limited made means mentioned necessary otherwise prescribed promulgate prescribe
    issue provided provisions purposes pursuant referred regard regarding relating related relation
    respect same set specified stated terms prior concerning having"""
)
_SYNONYMS = """accordance according pursuant consistent
    | considered construed deemed treated regarded
    | contained defined described forth given identified listed mentioned provided referred set
      specified stated
    | concerning connection regard regarding related relating relation respect pertaining
    | considers deems determines finds | case event | issue prescribe promulgate
    | issued prescribed promulgated | full whole | conditions provisions terms | begin commence
    | beginning commencing starting | earlier previous preceding prior | allowed permitted
    | obligated obliged | comply conform | furnish provide supply | furnished provided supplied
    | additional further | instance case | entirety whole"""
_FORMULAS = """
    authorized to be appropriated | such sums as may be necessary | remain available until expended
    | carry out | carrying out | advice and consent of the senate | appointed by the president
    | in the federal register | submit to congress | submit a report | by striking | by inserting
    | by adding at the end | and inserting | may be cited as | it shall be unlawful for any person
    | fined not more than | fined under | imprisoned not more than | imprisoned for not more than
    | imprisonment for | guilty of an offence | summary conviction | level 5 on the standard scale
    | sense of congress | united states | european parliament and of the council | member state
    | without prejudice | comes into force | enter into force | entry into force | laid down
    | full force | avoidance of doubt | represents and warrants | acknowledges and agrees
    | right , title and interest | right , title , and interest | successors and assigns
    | sole discretion | sole and absolute discretion | prior written consent | in whole or in part
    | directly or indirectly | commercially reasonable efforts | best efforts | as the case may be
    | arising out of | governed by | good and valuable consideration | receipt and sufficiency
    | mutual covenants | mutual promises | entire agreement | cost and expense | attorneys ' fees
    | as soon as practicable | as soon as reasonably practicable | without undue delay
    | court of competent jurisdiction | taking into account | take into account
    | maximum extent practicable | opportunity for hearing | opportunity for a hearing
    | principal place of business | organized and existing | duly organized | validly existing
    | good standing | entered into | by and between | subject matter | hold harmless
    | shall have the right | public interest , convenience , and necessity
    | immediately before | more than | less than | equal to"""
_SIGNATURE = r"""(?:by|name|title|attn|fax|tel)\ :
    | \b(?:suite|floor|box)\ \d | \b(?:street|avenue|blvd|road|drive)\ [.,] | ,\ [a-z]{2}\ \d{5}\b
    | \bhttps?\ : | \bwww\ \."""
# What a filing or a printer adds to each page.
_LEGEND = r"""confidential\ treatment | (?:omitted|redacted)\b.*\b(?:filed|disclosed|commission)
    | \b(?:has|have)\ been\ (?:omitted|redacted|excluded) | competitive(?:ly)?\ harm
    | intentionally\ (?:left\ blank|omitted) | all\ rights\ reserved | (?<=^\ )source\ :
    | drafting\ note | note\ to\ draft"""
# Penalties, money, amendments and review are worded in full each time, as courts have read them.
_FORMULA = r"""imprison | fined\b | a\ fine\b | guilty\ of | conviction\b | appropriated\b
    | (?:is|are|be)\ (?:further\ |hereby\ )?(?:amended|repealed|deleted)
    | (?:substitute|insert|omit)\b | fiscal\ year\ limitation | remain\ available
    | (?:striking|inserting|redesignating)\b | none\ of\ the\ funds | not\ to\ exceed\ \{money
    | substantial\ evidence | be\ construed | date\ of\ (?:the\ )?enactment | \{money\}.*\{money\}
    | entitled\ "\ an\ act | (?<=^\ )(?:the\ )?secretary\ of\ (?:\w+\ ){0,4}\w+$"""
_UNIT = (
    r"(?:\{reference\}|(?:this|that|such) "
    r"(?:(?:sub)?(?:title|chapter|part|section|paragraph|clause)"
    r"|act|article|agreement|code|contract|regulations?|directive))"
)
_SCOPING = [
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

PHRASING = Phrasing(
    never_first=word_set(
        """of and or nor than but s thereof hereof thereto hereto hereunder thereunder herein
        therein be been being"""
    ),
    never_last=word_set(
        """a an the this that these those such any all each every either both other another said
        some its his her their our your no not nor neither and or but of in on at to by for from
        with without into onto upon under over within as than after before between through during
        against about among per if unless when where whether which who whom whose what so then also
        only there it is are was were be been being has have had do does did shall may must will
        should can could would might including except pursuant notwithstanding provided however
        whenever until while because whereas accordance respect regarding concerning prior subject
        relating related according otherwise hereby he she they we you"""
    ),
    modifiers=word_set(
        """additional applicable certain competent federal following foregoing material multiple
        national particular reasonable relevant respective same specific various written"""
    ),
    stock_words=_WORDS,
    stock_formulas=tuple(map(str.strip, _FORMULAS.split("|"))),
    signature=_SIGNATURE,
    legend=_LEGEND,
    formula=_FORMULA,
    scoping="|".join(_SCOPING),
)
PARAPHRASES = Paraphrases(
    loose_words=_LOOSE_WORDS,
    forced_words=word_set(
        "a an its his her their it he she they them is are was were has have being to s other only"
    ),
    synonyms=tuple(map(word_set, _SYNONYMS.split("|"))),
    pointers=word_set("the that such said those"),
    self_words=word_set("this these"),
)
