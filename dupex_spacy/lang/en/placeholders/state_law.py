"""Citations of the codes and session laws of the US states, and of agency rules and orders."""

from ...rules import Rule, cased, either, words
from ...xx.placeholders.signs import CAPITAL, DASH, NUMBER_START

_STATES = (
    "Ala. Alaska Ariz. Ark. Cal. Calif. Colo. Conn. Del. Fla. Ga. Guam Haw. Idaho Ill. Ind. Iowa "
    "Kan. Ky. La. Me. Md. Mass. Mich. Minn. Miss. Mo. Mont. Neb. Nev. Ohio Okla. Or. Ore. Pa. "
    "Tenn. Tex. Utah Vt. Va. Wash. Wis. Wyo. C.Z. D.C. N.C. N.D. N.H. N.J. N.M. N.Y. P.R. R.I. "
    "S.C. S.D. V.I. W.Va. N.Mar.I. Am.Samoa"
)
_STATE = either(*(name.replace(".", r"\. ?").removesuffix(" ?") for name in _STATES.split()))
_WORD_OF_NAME = either(
    r"[A-Z][a-z']{0,8}\.|Gov't|Ass'n|&|and(?= Cons)",
    words(
        "Codes? Laws? Acts Rules Codified Agencies Regulatory Notice Leyes Monthly Penal Labor "
        "Health Safety Water Tax Family Vehicle Public Court Food Land Use Real "
        "Act Resolves Rulemaking"
    ),
)
_NAMES_LAW = (
    r"(?=[^\d§]{1,60}?\b(?:Codes?|Stat|Laws?|Leyes|Acts|Regs?|R|Rules|Serv|Bull|Const|Act|L)\b)"
)
# Fla. Stat.   Ohio Admin. Code   N.Y. Comp. Codes R. & Regs.
_CODE = cased(rf"{_STATE}{_NAMES_LAW}(?:,? ?{_WORD_OF_NAME}){{1,8}}+")
_NO_QUANTITY = r"(?! (?:day|week|month|year|percent)s?\b)"
_VOLUME = rf"{NUMBER_START}\d{{1,4}}A?(?:-\d{{1,4}}){{0,2}} "

_INITIALS = (
    # Statutes
    "MCL MCLA KRS NRS RSA RSMo ORC ARS CRS CGS NCGS NJSA OCGA NMSA NDCC SDCL TCA KSA HRS "
    "MCA MGL MRS MRSA VSA CPLR IC RIGL LPRA "
    # Rules
    "WAC NAC OAR OAC NCAC NJAC COMAR CMR NMAC TAC VAC IAC KAR HAR ARM AAC DCMR FAC CSR IDAPA LAC "
    "RCNY FAR DFARS GSAR HHSAR AIDAR DEAR NFS FRCP FRE IRC IRM USSG MPEP TMEP"
)
# MCL   O.C.G.A.   M.G.L. c.
_BY_INITIALS = cased(
    either(*(r"\.?".join(name) for name in _INITIALS.split()), r"[GOP]\.S|G\.L")
    + r"\b(?:(?<=\.\w+)\.)?"
)
# The title of a further citation: the "36" of "§ 3801 and 36 M.R.S. § 111".
NEXT_CITATION = rf"\d{{1,3}}A? (?:{_BY_INITIALS}|{_CODE}|(?:Del|Pa)\. ?C|ILCS|NYCRR|CCR)"
# Without a sign, the number must look like that of a section: "IC 7" may be anything.
_INITIALS_HEAD = rf"(?:{NUMBER_START}\d{{1,3}}A? )?{_BY_INITIALS}" + either(
    r" (?:c|ch)\. ?\d+[A-Z]?, ?§§?| ?§ ?§?| (?:c|ch)\.| (?:sub)?parts?| clause",
    r"(?= \d+[A-Z]?[.:-]\d| \d+\(|(?<=\b\d+A? \S+|CPLR|MPEP|IRC|FR(?:CP|E)) \d)",
)
# A year before a sign is no volume: "in 2019 Cal. Civ. Code § 5 changed".
_STATE_HEAD = either(
    rf"(?:(?!\d{{4}} ){_VOLUME})?{_CODE},? ?§ ?§?",
    rf"(?:{_VOLUME})?{_CODE}(?:,? (?:r\.|tit\.|ch\.|art\b\.?|No\.)|(?= \d))",
)
# What stands before the number of a section. The first test spares most numbers the rest.
HEAD = rf"(?=(?:\d[\w-]* )?{CAPITAL})" + either(_INITIALS_HEAD, _STATE_HEAD)
HEAD_TRIGGERS = " ".join(
    [
        _INITIALS,
        *dict.fromkeys(f"{name[0]}." for name in _INITIALS.split()),
        *("".join(name.partition(".")[:2]) for name in _STATES.split()),
    ]
)

_ORDER_NUMBER = r"(?:\d\d,\d{3}|\d{3,5}|(?:[A-Z]-)?\d{1,4}-\d{1,3})\b(?!,\d)"
# Exec. Order No. 13,985   Executive Orders 12866 and 13563   PL 117-58   OMB Circular A-133
_ORDER = either(
    rf"(?:Exec(?:utive|\.) Orders?|E\. ?O\.|{cased('EO|Proclamations?')}) "
    rf"(?:Nos?\. ?|Numbered )?{_ORDER_NUMBER}"
    rf"(?:(?:,|,? and|,? or) (?=\d\d,?\d{{3}}\b){_ORDER_NUMBER}{_NO_QUANTITY})*+",
    rf"(?:{cased('PL')}|Private Law|(?:Pvt|Priv)\. ?L\.) (?:No\. ?)?\d{{2,3}}{DASH}\d+",
    rf"(?:OMB )?Circular (?:No\. ?)?A-\d+|{cased('Notice')} \d{{4}}-\d+|T\. ?D\. \d{{4}}",
)
_ORDER_TRIGGERS = "executive exec e. eo proclamation# proclamations# pl private# pvt. priv. omb "
_ORDER_TRIGGERS += "circular# notice# t."

ORDERS = Rule("REFERENCE", _ORDER_TRIGGERS, _ORDER, since=2)
