// The text of a section, with its findings marked.

// Characters shown on either side of a place at first; a section can be a whole book.
const REACH = 20000;

// Marks by the layer that draws them, outermost first. Marks of different layers may overlap.
function layersOf(report, section, current) {
  const link = (place, tag, title) => ({
    start: place.start,
    end: place.end,
    draw: () => h(tag, { href: placeHref(report, place), title, tabindex: current ? -1 : null }),
  });
  const focus = current?.owner.kind && current.marks[0];
  const clear = ({ marks: [[start, end]] }) => !focus || end <= focus[0] || start >= focus[1];
  const drifts = section.drifts.filter(clear).map((place) => {
    const [start, end] = place.marks[0];
    return link({ ...place, start, end }, "a.drifted", `Worth a look: ${differenceInWords(place.owner)}`);
  });
  const repeats = section.copies.filter((place) => place !== current).map((place) =>
    link(place, "a.repeat", `Stands ${times(place.owner.count)}`));
  const values = section.copies.flatMap((place) => place.marks).map(([start, end, name]) =>
    ({ start, end, draw: () => h("span.value", { title: valueTitle(name) }) }));
  const here = current ? [{ start: current.start, end: current.end, draw: () => h("mark.current") }] : [];
  if (focus) {
    const [start, end] = focus;
    const isUsual = current.owner.usualPlaces.includes(current);
    drifts.push({ start, end, draw: () => h(isUsual ? "span.usual-words" : "span.difference") });
  }
  return [here, drifts, repeats, values].map((marks) => marks.sort((a, b) => a.start - b.start));
}

// The nodes for the stretch from `start` to `end`; `slice` gives its text.
function marked(slice, start, end, [marks, ...inner]) {
  if (!marks) return [slice(start, end)];
  const nodes = [];
  for (const mark of marks) {
    const [from, to] = [Math.max(mark.start, start), Math.min(mark.end, end)];
    if (from >= to) continue;
    nodes.push(marked(slice, start, from, inner));
    // A link holds no other link.
    const element = mark.draw();
    nodes.push(fill(element, {}, marked(slice, from, to, element.href ? inner.slice(-1) : inner)));
    start = to;
  }
  return [nodes, marked(slice, start, end, inner)];
}

// A line break after a clause or before an item, unlike one where text was merely wrapped.
const PARAGRAPH = /(?<=[.:;—] ?\r?|; (?:and|or)\r?)\n(?!\s)|(?<=\S\r?)\n(?=(?:\(\w{1,5}\)|\d{1,2}\.) )/y;

// The text from `start` to `end`, with some air above each paragraph.
function paragraphs(text, start, end) {
  const edges = [start];
  for (const { index } of text.slice(start, end).matchAll(/\n/g)) {
    PARAGRAPH.lastIndex = start + index;
    if (PARAGRAPH.test(text)) edges.push(start + index + 1);
  }
  edges.push(end);
  return edges.slice(1).map((to, i) => [i > 0 && h("span.paragraph"), text.slice(edges[i], to)]);
}

// Move an offset back to the start of its line, or at least of its word.
function cutAt(text, offset) {
  if (offset <= 0 || offset >= text.length) return Math.min(Math.max(offset, 0), text.length);
  const near = [text.lastIndexOf("\n", offset), text.lastIndexOf(" ", offset)];
  const space = near.find((at) => at >= 0 && at > offset - 2000);
  return space === undefined ? offset - (text.codePointAt(offset - 1) > 0xffff) : space + 1;
}

function passageBody({ length, pieces }, layers, [low, high], widen) {
  const leftOut = () => h("span.left-out", {}, "Text left out of this page");
  const more = (words, side) => h("button.widen", { type: "button", onclick: () => widen(side) }, words);
  const nodes = [];
  let [earlier, later, reached] = [false, false, 0];
  for (const [start, text] of pieces) {
    const [from, to] = [cutAt(text, low - start), cutAt(text, high - start)];
    earlier ||= from > 0;
    later ||= to < text.length;
    if (from < to) {
      if (!from && start > reached) nodes.push(leftOut());
      const near = layers.map((marks) => marks.filter((m) => m.end > start + from && m.start < start + to));
      nodes.push(marked((a, b) => paragraphs(text, a - start, b - start), start + from, start + to, near));
    }
    reached = start + text.length;
  }
  return [
    earlier && more("Show earlier text", 0),
    h("div.text", { lang: page.language }, nodes, !later && reached < length && leftOut()),
    later && more("Show later text", 1),
  ];
}

function showPassage(root, report, section, text, current) {
  const layers = layersOf(report, section, current);
  const first = text.pieces[0]?.[0] ?? 0;
  const range = current ? [current.start - REACH, current.end + REACH] : [0, first + 2 * REACH];
  const body = h("div");
  // Earlier text is added above: keep what the reader was looking at in its place.
  function widen(side) {
    const below = root.scrollHeight - root.scrollTop;
    const above = root.scrollTop;
    range[side] += (side ? 5 : -5) * REACH;
    put(body, passageBody(text, layers, range, widen));
    root.scrollTop = side ? above : root.scrollHeight - below;
    root.focus({ preventScroll: true });
  }
  put(body, passageBody(text, layers, range, widen));
  const facts = [section.trail, current?.pin && citation(current),
    section.inBank ? "a precedent, which is not judged" : `${percent(shareOf(section))} of its ${counted(section.words, "word")} repeat`];
  put(root,
    h("header", {},
      h("h3", {}, section.label, section.heading && h("span.heading", {}, section.heading)),
      h("p.note", {}, joined(facts, " · "))),
    body);
  root.scrollTop = 0;
  const mark = root.querySelector("mark.current");
  if (mark) root.scrollTop = mark.offsetTop - Math.max(root.clientHeight / 3, root.firstChild.offsetHeight + 8);
}
