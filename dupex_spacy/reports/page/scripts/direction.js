// Text that runs from right to left, on a page that does not.

const RTL = String.raw`[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]`;
const HAS_RTL = new RegExp(RTL, "u");
// The elements that hold a passage of the source, and those that hold a part of one or no markup.
const PASSAGES = ".wording, .text, .cell";
const PARTS = ".context, .value, .choice, .edit, .repeat, .drifted, .difference, .usual-words, mark, option, svg *";
// Within the page's own words: a quotation, or a name with its numbers. Hebrew has a " inside words.
const FOREIGN = new RegExp([
  String.raw`(?<=“)[^“”]*${RTL}[^“”]*(?=”)`,
  String.raw`(?<=(?:^|\s)")(?=[^"]*${RTL})(?:[^"]|"(?=\p{L}))*(?=")`,
  String.raw`${RTL}(?:(?:(?! \()[^\p{sc=Latin};:“”·→])*(?:${RTL}|\p{M}|\d|\([^()\s]+\)))?`,
].map((part) => `(?:${part})`).join("|"), "gu");

// The share of its words that run from right to left. The first letter alone may be that of "(a)".
function rtlShare(text) {
  const words = HAS_RTL.test(text) ? text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [] : [];
  return words.filter((word) => HAS_RTL.test(word)).length / (words.length || 1);
}

function setDirection(element) {
  if (!element.matches(PASSAGES)) return;
  const share = rtlShare(element.textContent);
  if (share > 0) element.dir = share >= 0.5 ? "rtl" : "ltr";
  if (share > 0.2 && share < 0.8) element.classList.add("bilingual");
}

// The nodes for a text in this element. Left alone, such words would draw the numbers and marks
// beside them into their own order.
function isolated(element, text) {
  if (!HAS_RTL.test(text) || element.matches(`${PASSAGES}, ${PARTS}`)) return [text];
  const nodes = [];
  let done = 0;
  for (const { 0: words, index } of text.matchAll(FOREIGN)) {
    const dir = rtlShare(words) >= 0.5 ? "rtl" : "ltr";
    nodes.push(text.slice(done, index), Object.assign(document.createElement("bdi"), { dir, textContent: words }));
    done = index + words.length;
  }
  return [...nodes, text.slice(done)];
}
