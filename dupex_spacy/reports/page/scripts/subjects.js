// What the reader can open. Each gives {title, head, places, caption, position}, and `load` if it
// shows a place in its own way.

// What tells one copy from another: the values that differ, or else the words that lead up to it.
function captions({ places }) {
  const value = (place, i) => place.marks[i][3];
  const differing = [...places[0].marks.keys()].filter((i) =>
    places.some((place) => value(place, i) !== value(places[0], i)));
  if (!differing.length) return leadIn;
  return (place) => joined(differing.map((i) => h("span.value", {}, value(place, i))), " · ");
}

async function leadIn({ section, start }) {
  const [from, text] = await pieceAt(section, start);
  const before = text.slice(Math.max(start - from - 30, 0), start - from);
  const words = (start > before.length ? before.replace(/^\S*/, "") : before).trim();
  return start ? words && `after “${words}”` : "at the start";
}

function phraseSubject(report, phrase) {
  const family = report.familyOf.get(phrase.id);
  const inside = phrase.total - phrase.count;
  const facts = [
    `${copies(phrase.count)} in ${counted(phrase.sections, page.unit)}`,
    inside > 0 && `${number(inside)} more within or across other phrases`,
    phrase.clone && h("a", { href: href(report, { clone: phrase.clone.id }) }, "only inside a copied passage"),
    phrase.places.length < phrase.count && h("b", {}, `this page holds ${number(phrase.places.length)} of the copies`),
  ];
  return {
    title: "Duplicate",
    head: [
      h("p.wording", {}, wording(phrase.wording)),
      h("p.note", {}, joined(facts, " · "), " ", classTags(phrase)),
      family && familyDetails(report, family, `Its family of ${family.members.length} similar phrases`),
    ],
    places: phrase.places,
    caption: captions(phrase),
    position: (place) => `Copy ${number(place.nth)} of ${number(phrase.places.length)}`,
  };
}

function variantSubject(report, variant) {
  const side = (place) => (variant.usualPlaces.includes(place) ? usualName(variant) : "Found");
  const note = (count, places) =>
    capitalised(times(count)) + (places.length < count ? `; this page holds ${number(places.length)} of these places` : "");
  return {
    title: `${categoryName(variant.category)}: ${kindName(variant.kind)}`,
    head: wordingPair(null, variant, note(variant.usualCount, variant.usualPlaces), note(variant.count, variant.foundPlaces)),
    places: variant.places,
    caption: (place) => `${side(place)} wording`,
    position: (place) => `${side(place)} wording · place ${number(place.nth)} of ${number(variant.places.length)}`,
  };
}

const findingSubject = (report, { description, facts, places }) => ({
  title: "Finding",
  head: [h("p.wording", {}, description), h("p.note", {}, joined(facts, " · "))],
  places,
  caption: leadIn,
  position: (place) => `Place ${number(place.nth)} of ${number(places.length)}`,
});

function sectionSubject(report, section) {
  const drift = (place) =>
    h("li", {},
      h("a", { href: placeHref(report, place) }, differenceInWords(place.owner)),
      h("span.note", {}, categoryName(place.owner.category)));
  const head = section.drifts.length && h("details", {},
    h("summary", {}, `${counted(section.drifts.length, "place")} worth a look, the likeliest slip first`),
    h("ul.counted", {}, section.drifts.map(drift)));
  const copied = (place) =>
    h("li", {},
      h("a", { href: placeHref(report, place) }, opening([place.owner.clone.opening], 110)),
      h("span.note", {}, copies(place.owner.clone.count)));
  const clones = section.clones.length && h("details", {},
    h("summary", {}, counted(section.clones.length, "copied passage")),
    h("ul.counted", {}, section.clones.map(copied)));
  return { title: capitalised(page.unit), head: [clones, head], places: [], section };
}

const MISSING = {
  title: "Not in this report",
  head: h("p", {}, "The link names something that this page does not hold. It may belong to another report or edition, or have been left out for length."),
  places: [],
};

// The subject that an address names, if it names one.
function subjectOf(report, target) {
  const subjects = { clone: cloneSubject, phrase: phraseSubject, variant: variantSubject, finding: findingSubject, section: sectionSubject };
  const param = Object.keys(subjects).find((name) => name in target);
  const item = report?.[`${param}Of`]?.get(target[param]);
  return param && (item ? subjects[param](report, item, target) : MISSING);
}
