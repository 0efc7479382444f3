import spacy

PARTIES = ["Alder Mills", "Birch Freight Ltd", "Cedarworks", "Dune Salt Company", "Elm Quay Inc"]
NOTICE = "The tenant shall give written notice to {} within {} days of any damage."
NOTICES = [NOTICE.format(party, 10 + i) for i, party in enumerate(PARTIES)]


def pipeline(nlp=None, placeholders=None, **settings):
    nlp = nlp or spacy.blank("en")
    nlp.add_pipe("dupex_placeholders", config=placeholders or {})
    nlp.add_pipe("dupex", config=settings)
    return nlp


def marked(doc, key="dupex"):
    return [span.text for span in doc.spans[key]]


def marks(docs):
    """All that our components put on these Docs, as plain data."""
    return [
        {
            key: (group.attrs, [(s.start, s.end, s.label_, s.kb_id_, s.id_) for s in group])
            for key, group in doc.spans.items()
        }
        for doc in docs
    ]
