// 4. What are the duplicates?

const classTags = (phrase) => [
  phrase.classes.map((name) => h("span.tag", { title: CLASSES[name] }, name)),
  phrase.stays && h("span.tag", { title: "Why it is unlikely to be changed" }, phrase.stays),
];

function phraseEntry(report, phrase) {
  const link = h("a.wording.quoted", { href: href(report, { phrase: phrase.id }), "data-row": "" }, wording(opening(phrase.wording)));
  return [
    inSentence(report, phrase.sentence, link),
    h("p.note", {}, citations(report, phrase.places, phrase.sections, 2), " ", classTags(phrase),
      phrase.clone && h("a.tag", { href: href(report, { clone: phrase.clone.id }), tabindex: -1 }, "in a copied passage")),
  ];
}

function phraseCard(report, phrase) {
  const [sentence, note] = phraseEntry(report, phrase);
  note.prepend(h("b", {}, capitalised(times(phrase.count))), ", in ");
  return h("li", {}, sentence, note);
}

const phraseRow = (report, phrase) =>
  h("tr", {},
    h("td", {}, phraseEntry(report, phrase)),
    figureCell("Copies", number(phrase.count)),
    figureCell("Length", number(phrase.words)));

function showPhrases(root, report) {
  const classes = offer(root, "class", report.phrases.flatMap((phrase) => phrase.classes));
  const explained = Object.entries(CLASSES).filter(([name]) => classes.includes(name));
  put(slot(root, "classes"), definitions(explained.map(([name, words]) => [h("span.tag", {}, name), words])));
  put(slot(root, "folded"), report.phrases.some((phrase) => phrase.clone) &&
    "Those that stand only inside a copied passage are listed under it; a search or filter here finds them too.");
  showList(root, {
    ...findingsOf(report, "phrases"),
    nouns: ["phrase"],
    empty: "There are none to report. Wording that is short and rare may repeat by chance, and is not counted.",
    rows: 12,
    elsewhere: (phrase) => phrase.clone,
    filters: {
      search: containing((phrase) => {
        const values = phrase.places.flatMap((place) => place.marks.map((mark) => mark[3]));
        return [plain(phrase.wording), ...new Set(values), phrase.id].join(" ");
      }),
      where: standingIn((phrase) => phrase.places),
      class: (name) => (phrase) => phrase.classes.includes(name),
      count: atLeast((phrase) => phrase.count),
      length: atLeast((phrase) => phrase.words),
    },
    sorts: {
      count: byMost((phrase) => phrase.count),
      length: byMost((phrase) => phrase.words),
      spread: byMost((phrase) => phrase.sections),
      place: byFirstPlace,
    },
    row: (phrase) => phraseRow(report, phrase),
  });
}
