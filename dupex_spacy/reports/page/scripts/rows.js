// Cut two passages into rows that stand side by side. A row is a list of parts; a part has the text
// of each side, and the edit if they differ.

// Every weight but that of form is a change of meaning.
const [RENAMING, FORM, MAJOR] = [-1, 0, 3];
// A row of so many characters ends with its sentence.
const LONG_ROW = 500;
// The end of a sentence, or of a line that was not merely wrapped.
const ROW_END = /\n\s*\n\s*|\n[^\S\n]*(?=[^\s\p{Ll}]|$)|[.;:] (?=\S)/gu;
const LETTER = /[\p{L}\p{N}]/gu;

const letterCount = (text) => text.normalize("NFKC").match(LETTER)?.length ?? 0;

// The offset after so many letters from `start`, and after the marks and spaces that close them.
function afterLetters(text, start, count) {
  const next = /[\p{L}\p{N}]\p{M}*/gu;
  for (next.lastIndex = start; count > 0; ) {
    const letter = next.exec(text);
    if (!letter) return text.length;
    count -= letterCount(letter[0]);
  }
  const closing = /[^\p{L}\p{N}\s]*\s+/uy;
  closing.lastIndex = next.lastIndex;
  return closing.test(text) ? closing.lastIndex : next.lastIndex;
}

function editsOf(texts, edits) {
  return edits.map(([a, b, c, d, weight, kind]) =>
    ({ ranges: [[a, b], [c, d]], texts: [texts[0].slice(a, b), texts[1].slice(c, d)], weight, kind }));
}

function rowsOf(texts, edits) {
  const rows = [[]];
  let [done, length] = [[0, 0], 0];
  // Between edits both have the same letters, but each has its own layout. The first's is followed.
  function addEqual(ends) {
    const [one, other] = texts.map((text, side) => text.slice(done[side], ends[side]));
    let [x, y] = [0, 0];
    for (const { 0: gap, index } of one.matchAll(ROW_END)) {
      const cut = index + gap.length;
      if (gap[0] !== "\n" && length + cut - x < LONG_ROW) continue;
      const reached = afterLetters(other, y, letterCount(one.slice(x, cut)));
      rows.at(-1).push({ texts: [one.slice(x, cut), other.slice(y, reached)] });
      rows.push([]);
      [x, y, length] = [cut, reached, 0];
    }
    rows.at(-1).push({ texts: [one.slice(x), other.slice(y)] });
    length += one.length - x;
  }
  for (const edit of edits) {
    // What is missing from the very start is shown before any opening bracket.
    const ranges = edit.ranges.map(([start, end], side) =>
      (start === end && start < 4 && !done[side] && !letterCount(texts[side].slice(0, start)) ? [0, 0] : [start, end]));
    addEqual(ranges.map(([start]) => start));
    rows.at(-1).push({ texts: edit.texts, edit });
    done = ranges.map(([, end]) => end);
  }
  addEqual(texts.map((text) => text.length));
  return rows;
}

const flat = (text) => text.replace(/\s+/g, " ");

// Each renaming once, the most frequent first.
function renamingsOf(edits) {
  const known = new Map();
  for (const { texts } of edits.filter((edit) => edit.weight === RENAMING)) {
    const key = flat(texts.join(" | ")).toLowerCase();
    known.set(key, { texts: known.get(key)?.texts ?? texts, count: (known.get(key)?.count ?? 0) + 1 });
  }
  return [...known.values()].sort((a, b) => b.count - a.count);
}
