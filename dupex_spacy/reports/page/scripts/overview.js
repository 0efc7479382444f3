// 1. How repetitive is this text?

function leadSentence({ sections, words, words_in_phrases: repeated, phrases, clones, words_saved: saved }) {
  const size = `The text has ${counted(words, "word")} in ${counted(sections, page.unit)}.`;
  if (!phrases) return `${size} No duplicated ${clones ? "phrase" : "wording"} was found in it.`;
  const gain = saved
    ? `If a short defined term replaced each phrase where that pays, about ${counted(saved, "word")} could go.`
    : "None of them is long and frequent enough for a defined term to save words.";
  return `${size} Of these words, ${number(repeated)} stand in phrases that repeat. ${gain}`;
}

function tiles(report) {
  const { summary } = report;
  const tile = (view, figure, label) =>
    h("a.tile", { href: href(report, { view }) }, h("b", {}, figure), label);
  return [
    tile("sections", percent(shareOf(summary), 1), "of the text repeats"),
    tile("phrases", number(summary.words_saved), `words could go, ${percent(summary.words_saved / summary.words, 1)} of all`),
    tile("clones", number(summary.clones), summary.clones === 1 ? "passage was copied" : "passages were copied"),
    tile("phrases", number(summary.phrases), `${summary.phrases === 1 ? "phrase" : "phrases"}, in ${copies(summary.copies)}`),
    tile("drift", number(summary.variants), summary.variants === 1 ? "wording is worth a look" : "wordings are worth a look"),
  ];
}

function ranking(title, parts, link) {
  // With one part there is nothing to compare.
  if (parts.length < 2) return null;
  const row = (part) =>
    h("tr", {},
      h("th", { scope: "row", title: `${part.label} ${part.heading ?? ""}` }, link(part), part.heading && h("span.heading", {}, part.heading)),
      h("td.figure", {}, number(part.words)),
      h("td.figure", {}, bar(shareOf(part)), percent(shareOf(part))));
  const head = [title, "Words", "Repeated"].map((name, i) =>
    h(i ? "th.figure" : "th", { scope: "col" }, name));
  return h("table.ranking", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, parts.map(row)));
}

function showOverview(root, report) {
  put(slot(root, "lead"), leadSentence(report.summary));
  put(slot(root, "tiles"), (report.summary.clones || report.summary.phrases || report.summary.variants) && tiles(report));
  showOmissions(root, report.omitted);
  const divisionLink = (part) =>
    h("a", { href: href(report, { view: "sections", within: part.label }) }, part.label);
  const sectionLink = (section) => h("a", { href: sectionHref(report, section) }, section.label);
  put(slot(root, "worst"),
    report.division && ranking(`Most repetitive, by ${report.division.field}`, report.division.parts, divisionLink),
    ranking(`Most repetitive, by ${page.unit}`, report.worst.map((i) => report.sectionAt.get(i)), sectionLink));
  slot(root, "order").hidden = !slot(root, "worst").children.length;
}
