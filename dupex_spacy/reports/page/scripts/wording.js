// Source wording with its marks, and citations.

const plain = (runs) => runs.map((run) => (typeof run === "string" ? run : run[0])).join("");

const valueTitle = (label) => `${capitalised(label)}: may vary between copies`;

function wording(runs) {
  return runs.map((run) =>
    typeof run === "string" ? run : h("span.value", { title: valueTitle(run[1]) }, run[0]),
  );
}

// The first `most` characters, so that one very long phrase does not fill a list.
function opening(runs, most = 420) {
  const kept = [];
  for (const run of runs) {
    const text = plain([run]);
    if (text.length > most) return [...kept, `${text.slice(0, most).replace(/\s*\S{0,30}$/, "")} …`];
    kept.push(run);
    most -= text.length;
  }
  return kept;
}

// A quotation within as much of its sentence as the page holds. That is added once it is unpacked.
function inSentence(report, [index, first, start, end, last, cutBefore, cutAfter], ...content) {
  const [before, after] = [h("span.context"), h("span.context")];
  if (report) pieceAt(report.sectionAt.get(index), start).then(([from, text]) => {
    put(before, (cutBefore || first < from) && "… ", flat(text.slice(Math.max(first - from, 0), start - from)));
    put(after, flat(text.slice(end - from, last - from)), (cutAfter || last > from + text.length) && " …");
  });
  return h("p.wording", {}, before, content, after);
}

// The wording of a phrase that a family names; a link if the page holds the phrase.
function phraseLink(report, id, content) {
  if (!report.phraseOf.has(id)) return h("span.wording", {}, content);
  return h("a.wording", { href: href(report, { phrase: id }) }, content);
}

const citation = (place) => place.section.label + place.pin;

// Links to the first few of the sections that hold these places.
function citations(report, places, sectionCount, most = 3) {
  const first = new Map();
  for (const place of places) {
    if (first.size < most && !first.has(place.section)) first.set(place.section, place);
  }
  const links = [...first.values()].map((place) =>
    h("a", { href: placeHref(report, place), tabindex: -1 }, citation(place)),
  );
  const rest = sectionCount - links.length;
  return [joined(links, "; "), rest > 0 && ` and ${counted(rest, `more ${page.unit}`)}`];
}

const gap = () => h("span.gap", { role: "img", "aria-label": "nothing here" });

// In an even split, neither wording is the usual one.
const usualName = (variant) => (variant.even ? "Other" : "Usual");

// The found wording above the usual one, if there is one, with the difference marked. Without a
// report, they stand without their sentences.
function wordingPair(report, variant, usualNote, foundNote) {
  const line = (side, name, [before, words, after, sentence], note) =>
    h(`div.side.${side}`, {},
      h("span.name", {}, name),
      inSentence(report, sentence, wording(before), words ? h("mark", {}, words) : gap(), wording(after)),
      h("p.note", {}, note));
  return h("div.pair", {},
    h("p.reason", {}, variant.reason),
    line("found", "Found", variant.found, foundNote),
    variant.usual && line("usual", usualName(variant), variant.usual, usualNote));
}

function differenceInWords({ usual: other, found: [, found], even, kind }) {
  const usual = other?.[1];
  if (!other || usual === found) return found ? `${kindName(kind)}: “${found}”` : kindName(kind);
  if (even) return found && usual ? `“${found}” here, “${usual}” there` : `“${found || usual}” in only one of two wordings`;
  if (!found) return `“${usual}” is absent`;
  return usual ? `“${found}” instead of “${usual}”` : `“${found}” is added`;
}
