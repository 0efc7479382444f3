def classify(phrases, families, corpus, language):
    return {p.id: () for p in phrases}
