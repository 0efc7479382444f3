// What the reader can open. Each gives {title, head, places, caption, position}.

function valuesOf(place) {
  return joined(place.marks.map(([, , , text]) => h("span.value", {}, text)), " · ");
}

function phraseSubject(report, phrase) {
  const family = report.familyOf.get(phrase.id);
  const inside = phrase.total - phrase.count;
  const facts = [
    `${copies(phrase.count)} in ${counted(phrase.sections, "section")}`,
    inside > 0 && `${number(inside)} more within or across other phrases`,
    phrase.saved > 0 && `${counted(phrase.saved, "word")} could go`,
    phrase.places.length < phrase.count && h("b", {}, `this page holds the first ${copies(phrase.places.length)}`),
  ];
  return {
    title: "Duplicate",
    head: [
      h("p.wording", {}, wording(phrase.wording)),
      h("p.note", {}, joined(facts, " · "), " ", classTags(phrase)),
      family && familyDetails(report, family, `Its family of ${family.members.length} similar phrases`),
    ],
    places: phrase.places,
    caption: valuesOf,
    position: (place) => `Copy ${number(place.nth)} of ${number(phrase.places.length)}`,
  };
}

function variantSubject(variant) {
  const side = (place) => (variant.usualPlaces.includes(place) ? "Usual" : "Found");
  const note = (count, places) =>
    capitalised(times(count)) + (places.length < count ? `; this page holds ${number(places.length)} of these places` : "");
  return {
    title: `Worth a look: ${kindName(variant.kind)}`,
    head: wordingPair(variant, note(variant.usualCount, variant.usualPlaces), note(variant.count, variant.foundPlaces)),
    places: variant.places,
    caption: (place) => `${side(place)} wording`,
    position: (place) => `${side(place)} wording, ${number(place.nth)} of ${number(variant.places.length)}`,
  };
}

const MISSING = {
  title: "Not in this report",
  head: h("p", {}, "The link names something that this page does not hold. It may belong to another report or edition, or have been left out for length."),
  places: [],
};

// The subject that an address names, if it names one.
function subjectOf(report, { phrase, variant, section }) {
  if (phrase !== undefined) {
    return report?.phraseOf.has(phrase) ? phraseSubject(report, report.phraseOf.get(phrase)) : MISSING;
  }
  if (variant !== undefined) {
    return report?.variantOf.has(variant) ? variantSubject(report.variantOf.get(variant)) : MISSING;
  }
  if (section === undefined) return null;
  if (!report?.sectionOf.has(section)) return MISSING;
  return { title: "Section", head: null, places: [], section: report.sectionOf.get(section) };
}
