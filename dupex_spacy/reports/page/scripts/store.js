// The embedded data. Offsets count UTF-16 units, as strings do here.

const page = JSON.parse(document.getElementById("findings").textContent);
const bundles = new Map();

// Give each item a `key` for addresses: its name, and a number if shortening made two alike.
function keyed(items, nameOf) {
  const known = new Map();
  for (const item of items) {
    item.key = known.has(nameOf(item)) ? `${nameOf(item)}~${known.size}` : nameOf(item);
    known.set(item.key, item);
  }
  return known;
}

const reportByKey = keyed(page.reports, (report) => report.name);

// Turn the compact rows of a report into objects that point at each other. Done on first use.
function linked(report) {
  if (report.phraseOf) return report;
  for (const section of report.sections) Object.assign(section, { copies: [], drifts: [], clones: [] });
  report.sectionAt = new Map(report.sections.map((section) => [section.index, section]));
  const place = (owner) => ([index, start, end, pin = "", marks = []], i) =>
    ({ owner, nth: i + 1, index, section: report.sectionAt.get(index), start, end, pin, marks });
  const others = page.kinds.flatMap(([name]) => report[name]);
  for (const finding of [...report.phrases, ...others]) finding.places = finding.places.map(place(finding));
  for (const copy of report.phrases.flatMap((phrase) => phrase.places)) copy.section.copies.push(copy);
  for (const variant of report.variants) {
    variant.places = [...variant.places, ...variant.usualPlaces].map(place(variant));
    variant.usualPlaces = variant.places.slice(variant.places.length - variant.usualPlaces.length);
    variant.foundPlaces = variant.places.slice(0, variant.places.length - variant.usualPlaces.length);
    for (const drift of variant.foundPlaces) drift.section.drifts.push(drift);
  }
  // `param` names the finding in an address.
  const byId = (items, param) => new Map(items.map((item) => [item.id, Object.assign(item, { param })]));
  report.phraseOf = byId(report.phrases, "phrase");
  report.cloneOf = byId(report.clones, "clone");
  for (const clone of report.clones) {
    clone.folded = clone.folded.map((id) => Object.assign(report.phraseOf.get(id), { clone }));
    // A passage owns its copies. They count from 1, after the reference.
    clone.passages = clone.passages.map((rows, i) => {
      const passage = { param: "clone", id: clone.id, passage: i + 1, clone };
      const all = rows.map(([row, edits, file], nth) => ({ ...place(passage)(row, nth - 1), edits, file }));
      for (const copy of all) copy.section.clones.push(copy);
      return Object.assign(passage, { all, reference: all[0], places: all.slice(1) });
    });
  }
  report.variantOf = byId(report.variants, "variant");
  report.findingOf = byId(others, "finding");
  report.sectionOf = keyed(report.sections, (section) => section.label);
  report.familyOf = new Map(
    report.families.flatMap((family) => family.members.map((member) => [member.id, family])),
  );
  return report;
}

async function unpack(index) {
  const packed = atob(document.getElementById(`bundle-${index}`).textContent);
  const bytes = Uint8Array.from(packed, (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

// {length, pieces: [[start, text]]}; one piece, unless the section had to be cut to excerpts.
async function textOf(section) {
  const [bundle, index] = section.text;
  if (!bundles.has(bundle)) bundles.set(bundle, unpack(bundle));
  return (await bundles.get(bundle))[index];
}

// The piece that holds this offset.
const pieceAt = async (section, start) => (await textOf(section)).pieces.findLast(([offset]) => offset <= start);

// Whether the page is narrowed to what differs between files.
let narrowed = false;
const onShow = (items) => (narrowed ? items.filter((item) => item.between) : items);
// Whether a finding stands above the line at which a reader can stop.
const leads = (item) => Boolean(narrowed ? item.leadsBetween : item.leads);

const inTextOrder = (a, b) => a.index - b.index || a.start - b.start;
const byFirstPlace = (a, b) => inTextOrder(a.places[0], b.places[0]);
const byMost = (figure) => (a, b) => figure(b) - figure(a);
