"""The words that tell whether a sentence goes on, for each language."""

from typing import NamedTuple


class Words(NamedTuple):
    abbreviations: frozenset[str]  # lower case, without the last full stop
    also_final: frozenset[str]  # abbreviations that can end a sentence: "No. 5", but "or no. We"
    openers: frozenset[str]  # capitalised only at the start of a sentence
    connectives: frozenset[str]  # never the last word of a sentence or heading
    conjunctions: frozenset[str]  # join the items of a list
    verbs: frozenset[str]  # mark a clause, as opposed to a heading
    divisions: frozenset[str]  # stand before the number of a provision: "Article 5."
    numerals: frozenset[str]  # are repeated in figures, which is no enumerator: "ten (10) Days"
    after_ordinals: frozenset[str]  # make the "1." before them an ordinal: "1. Januar"
    capital_nouns: bool  # then a capital letter says little about a sentence's start


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


ENGLISH = Words(
    abbreviations=_set(
        """admin al amdt ann app approx assn ass'n attn ave bankr bhd blvd bros ca cal capt cf
        cir civ co col comm comp con cong corp cos crim ct del dept dep't dist div doc dr esq ex
        exec ext fed fla ft gen gov govt hon inc incl ins intl int'l jr lt ltd maj messrs mfg
        minn mr mrs ms mt nat'l ord proc prof pte pty pub pvt rd reorg rep rept res rev rul sen
        sess sgt spec sr st stat ste subsec supp tel treas v viz vs"""
    ),
    also_final=_set(
        """apr art arts aug ch chap cl dec ed etc feb fig jan jul jun mar no nos nov oct p par
        para ref subds paras pp pt reg regs sch sec secs sect sep sept seq subch subd tit vol"""
    ),
    openers=_set(
        """A Accordingly After All Although An Any As At Before Both But By Each Either Every
        Except During For However If In It Neither No None Not Nothing Notwithstanding On Once
        Pursuant Subject Such That The There These They This Those To Under Unless Until Upon We
        When Whenever Where Wherever Whether Whoever With Within Without You WHEREAS NOW"""
    ),
    connectives=_set(
        """a an and any as at be between by each every for from in including its nor of on or
        plus said shall such than that the their these this to under upon with & §"""
    ),
    conjunctions=_set("and nor or plus"),
    verbs=_set("agrees are can has have hereby is may means must shall was were will"),
    divisions=_set(
        """annex appendix art article chapter clause exhibit item paragraph part rule schedule
        sec section subchapter subpart subsection subtitle title § §§"""
    ),
    numerals=_set(
        """one two three four five six seven eight nine ten twelve fourteen fifteen twenty thirty
        forty forty-five fifty sixty eighty ninety hundred"""
    ),
    after_ordinals=frozenset(),
    capital_nouns=False,
)

GERMAN = Words(
    abbreviations=_set(
        """abl abs abschn alt anh anl anm art aufl az bd bek bgbl bspw buchst bzgl bzw ca co dr
        einschl etc evtl ff gem ggf ggfs halbs hs inkl insb kap lfd lit mio mrd nr nrn prof rgbl
        rn sog st str unterabs usw vgl ziff zzgl"""
    ),
    also_final=_set("apr aug dez feb jan nov okt sept tel"),
    openers=_set(
        """Als Auf Bei Das Dem Den Der Die Dies Diese Dieser Dieses Ein Eine Einem Einer Er Es
        Für Hat Im In Ist Jede Jeder Mit Nach Sie Sind Soweit Wenn Wer Wird Zur"""
    ),
    connectives=_set(
        """als am an auf aus bei das dem den der des die durch ein eine einem einen einer eines
        für im in mit nach oder sowie und vom von zu zum zur über §"""
    ),
    conjunctions=_set("oder sowie und"),
    verbs=_set("darf dürfen gelten gilt haben hat ist kann können muss sind soll werden wird"),
    divisions=_set("absatz abschnitt anlage art artikel kapitel nummer satz teil titel § §§"),
    numerals=frozenset(),
    after_ordinals=_set(
        """Januar Februar März April Mai Juni Juli August September Oktober November Dezember
        Abschnitt Buch Buches Halbsatz Jahrhundert Kalendertag Kapitel Lebensjahr Lebensjahres
        Lebensjahrs Monat Monats Tag Tage Tages Teil Werktag"""
    ),
    capital_nouns=True,
)

WORDS = {"en": ENGLISH, "de": GERMAN}
