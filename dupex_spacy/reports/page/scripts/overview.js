// 5. How repetitive is this text?

function leadSentence({ sections, words, words_in_phrases: repeated, phrases, proposed }) {
  const size = `The text has ${counted(words, "word")} in ${counted(sections, page.unit)}.`;
  if (!phrases) return `${size} No phrase in it repeats.`;
  const gain = proposed ? ` The ways to shorten it that this report proposes would save ${counted(proposed, "word")}.` : "";
  return `${size} Of these words, ${number(repeated)} (${percent(repeated / words, 1)}) stand in phrases that repeat.${gain}`;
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
  showOmissions(root, report.omitted);
  const divisionLink = (part) =>
    h("a", { href: href(report, { view: "sections", within: part.label }) }, part.label);
  const sectionLink = (section) => h("a", { href: sectionHref(report, section) }, section.label);
  put(slot(root, "worst"),
    report.division && ranking(`Most repetitive, by ${report.division.field}`, report.division.parts, divisionLink),
    ranking(`Most repetitive, by ${page.unit}`, report.worst.map((i) => report.sectionAt.get(i)), sectionLink));
  slot(root, "order").hidden = !slot(root, "worst").children.length;
}
