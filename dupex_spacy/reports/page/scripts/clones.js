// 3. Which passages were copied?

// The phrases that a card names at first.
const FOLDED_ROWS = 10;

function foldedPhrases(report, clone) {
  if (!clone.folded.length) return null;
  const row = (phrase) =>
    h("li", {}, phraseLink(report, phrase.id, wording(opening(phrase.wording, 200))), h("span.note", {}, copies(phrase.count)));
  const list = h("ul.counted");
  const show = (count) => put(list, clone.folded.slice(0, count).map(row), count < clone.folded.length &&
    h("li", {}, h("button.plain", { type: "button", onclick: () => show(Infinity) }, `Show all ${number(clone.folded.length)}`)));
  const verb = clone.folded.length > 1 ? "stand" : "stands";
  return h("details", { ontoggle: () => list.children.length || show(FOLDED_ROWS) },
    h("summary", {}, `${counted(clone.folded.length, "phrase")} ${verb} only in this passage`), list);
}

const precedentOf = (clone) => clone.passages.map((passage) => passage.reference).find((place) => place.section.inBank);

function cloneFacts(report, clone) {
  const edits = clone.edits
    ? [`${percent(Math.min(clone.similarity, 0.99))} alike`, counted(clone.edits, "edit")]
    : ["word for word"];
  const meaning = clone.meaning > 0 && h("b.grave", {}, counted(clone.meaning, "change of meaning", "changes of meaning"));
  const larger = clone.within.map((id) =>
    h("a", { href: href(report, { clone: id }), tabindex: -1 }, "also in other copies of a longer passage"));
  const count = precedentOf(clone) ? clone.count - 1 : clone.count;
  return joined([`${copies(count)} of ${counted(clone.words, "word")}`, ...edits, meaning, ...larger], " · ");
}

function cloneAction(clone) {
  if (precedentOf(clone) && clone.edits) return "Check these departures from the precedent";
  if (clone.meaning) return "Check that these copies should differ";
  return clone.edits ? "Bring these copies into line" : "Keep one copy, and refer to it";
}

function cloneCard(report, clone) {
  const edited = clone.files ? "Edits" : citation(clone.passages[0].places[0]);
  const [{ all, places }, precedent] = [clone.passages[0], precedentOf(clone)];
  const where = clone.files ?? [citations(report, precedent ? places : all, clone.sections),
    precedent && ["; follows ", h("a", { href: href(report, { clone: clone.id }), tabindex: -1 }, citation(precedent))]];
  return h("li", {},
    h("a.wording", { href: href(report, { clone: clone.id }), "data-row": "" }, clone.opening),
    h("p.note", {}, cloneFacts(report, clone)),
    h("p.note", {}, clone.files ? "Near copies: " : "In ", where),
    clone.said.length > 0 && h("p.note.said", {}, `${edited}: ${clone.said.join("; ")}`),
    foldedPhrases(report, clone));
}

function showClones(root, report) {
  const placesOf = (clone) => clone.passages.flatMap((passage) => passage.all);
  showList(root, {
    ...findingsOf(report, "clones"),
    nouns: ["passage"],
    empty: report.method.clones
      ? "No passage of a sentence or more was found twice."
      : "The search for copied passages was switched off for this report.",
    rows: 6,
    filters: {
      search: containing((clone) =>
        [clone.opening, clone.id, ...clone.said, ...clone.folded.flatMap((p) => [p.id, plain(p.wording)])].join(" ")),
      where: standingIn(placesOf),
    },
    sorts: {
      meaning: byMost((clone) => clone.meaning),
      count: byMost((clone) => clone.count),
      length: byMost((clone) => clone.words),
      place: (a, b) => inTextOrder(...[a, b].map((clone) => clone.passages[0].all.find((copy) => !copy.section.inBank))),
    },
    row: (clone) => cloneCard(report, clone),
  });
}

const hasStop = (copy, meaningOnly) => copy.edits.some((edit) => (meaningOnly ? edit[4] > FORM : edit[4] !== RENAMING));

function editCounts({ edits }) {
  const meaning = edits.filter((edit) => edit[4] !== FORM).length;
  return edits.length ? counted(edits.length, "edit") + (meaning ? `, ${number(meaning)} of meaning` : "") : "word for word";
}

async function textAt({ section, start, end }) {
  const [from, text] = await pieceAt(section, start);
  return text.slice(start - from, end - from);
}

// `firstStep` is taken as soon as the text shows, by a reader who has stepped here from another passage.
function cloneSubject(report, clone, target, firstStep) {
  const passage = clone.passages[Number(target.passage) - 1] ?? clone.passages[0];
  const inFile = (other) => other.places.find((copy) => copy.file === reading.place.file);

  function open(other, step) {
    const copy = inFile(other) ?? other.places[0];
    history.replaceState(null, "", placeHref(report, copy));
    openReader(report, cloneSubject(report, clone, { passage: other.passage }, step), copy.nth);
  }

  function beyond(distance, meaningOnly) {
    const others = [...clone.passages.slice(passage.passage), ...clone.passages.slice(0, passage.passage - 1)];
    if (distance < 0) others.reverse();
    const other = others.find((each) => inFile(each) && hasStop(inFile(each), meaningOnly));
    if (other) open(other, [distance, meaningOnly]);
    return Boolean(other);
  }

  async function load(copy) {
    const texts = await Promise.all([passage.reference, copy].map(textAt));
    const head = (name, place) =>
      [h("span.note", {}, name, " "), h("a", { href: sectionHref(report, place.section) }, citation(place)), h("span.heading", {}, place.section.heading)];
    return (root) => {
      const sides = showSides(root, [head(passage.reference.section.inBank ? "Precedent" : "Reference", passage.reference), head("Copy", copy)], [{ texts, edits: editsOf(texts, copy.edits) }], beyond);
      root.scrollTop = 0;
      if (firstStep) sides.step(...firstStep);
      firstStep = null;
      return sides.keys;
    };
  }

  const option = (each) =>
    h("option", { selected: each === passage ? "" : null }, `${each.passage}. ${citation(each.reference)}: ${counted(each.places.reduce((sum, copy) => sum + copy.edits.length, 0), "edit")}`);
  const held = Math.max(...clone.passages.map((each) => each.all.length));
  return {
    title: "Copied passage",
    head: [
      h("p.note", {}, cloneFacts(report, clone),
        held < clone.count && [" · ", h("b", {}, `this page holds ${number(held)} of the copies`)],
        clone.cut && [" · ", h("b", {}, "this page holds only its beginning")]),
      clone.passages.length > 1 && h("label.note", {}, "Passage ",
        h("select", { onchange: (event) => open(clone.passages[event.target.selectedIndex]) }, clone.passages.map(option))),
      foldedPhrases(report, clone),
    ],
    places: passage.places,
    caption: editCounts,
    position: (place) => `Copy ${number(place.nth)} of ${number(passage.places.length)}`,
    load,
  };
}
