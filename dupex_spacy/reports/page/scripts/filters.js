// What the controls of a list mean.

function folded(text) {
  return text
    .normalize("NFKD")
    .replace(/\p{M}|\u00ad/gu, "")
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\p{Pd}/gu, "-")
    .replace(/\s+/g, " ")
    .toLowerCase();
}

const termsOf = (query) => [...folded(query).matchAll(/"([^"]+)"?|[^\s"]+/g)].map((m) => m[1] ?? m[0]);

// The source of a pattern that matches just this text.
const literal = (text) =>
  text.replace(/[^\p{L}\p{N} ]/gu, (mark) => `\\u{${mark.codePointAt(0).toString(16)}}`);

function remembered(compute) {
  const known = new WeakMap();
  return (item) => known.get(item) ?? known.set(item, compute(item)).get(item);
}

// A filter that wants every word of the query, and "words in quotes" in that order.
function containing(textOfItem) {
  const text = remembered((item) => folded(textOfItem(item)));
  return (query) => {
    const terms = termsOf(query);
    return (item) => terms.every((term) => text(item).includes(term));
  };
}

const sectionName = remembered((section) =>
  folded(`${section.label} ${section.heading} ${section.trail}`));

// A filter on the name of a section. "chapter 2" finds neither chapter 21 nor chapter 2B,
// and "Title II" does not find Title III.
function naming(query) {
  const wanted = literal(folded(query));
  const numbered = /(\d\p{L}*| [IVXLC]+| [A-Z])$/u.test(query);
  const pattern = new RegExp(numbered ? `(?<!\\d)${wanted}(?![\\p{L}\\p{N}])` : wanted, "u");
  return (section) => pattern.test(sectionName(section));
}

const standingIn = (placesOf) => (query) => {
  const matches = remembered(naming(query));
  return (item) => placesOf(item).some((place) => matches(place.section));
};

const atLeast = (figure) => (least) => (item) => figure(item) >= Number(least);

// Tint the words of the query in these rows, where the browser can.
function highlight(rows, query) {
  const pattern = new RegExp(termsOf(query).map(literal).join("|"), "giu");
  const ranges = [];
  const walker = document.createTreeWalker(rows, NodeFilter.SHOW_TEXT);
  while (query.trim().length > 2 && walker.nextNode()) {
    const node = walker.currentNode;
    if (node.parentNode.closest(".note, .tag")) continue;
    for (const { 0: found, index } of node.data.matchAll(pattern)) {
      const ends = { startOffset: index, endOffset: index + found.length };
      ranges.push(new StaticRange({ startContainer: node, endContainer: node, ...ends }));
    }
  }
  CSS.highlights?.set("query", new Highlight(...ranges));
}
