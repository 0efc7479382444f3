// Groups that were searched apart, side by side.

const compressionOf = (report) => report.summary.compression;

function groupRow(report, highest) {
  const { summary } = report;
  const top = report.phrases.slice(0, 3).map((phrase) =>
    h("li", {},
      h("span.note", {}, `${number(phrase.count)} ×`),
      h("a.wording", { href: href(report, { phrase: phrase.id }) }, wording(opening(phrase.wording, 200)))));
  return h("tr", {},
    h("td", {},
      h("a.group", { href: href(report), "data-row": "" }, report.label),
      top.length ? h("ul.top", {}, top) : h("p.note", {}, "No duplicated wording.")),
    figureCell("Words", number(summary.words)),
    figureCell("Saved", number(summary.proposed)),
    figureCell("Worth a look", number(summary.variants)),
    figureCell("Compression", bar(highest && summary.compression / highest), percent(summary.compression, 1)));
}

function showGroups(root) {
  const ranked = [...page.reports].sort(byMost(compressionOf));
  const named = (report) => `${report.label} (${percent(compressionOf(report), 1)})`;
  const highest = ranked.length ? compressionOf(ranked[0]) : 0;
  const lowest = ranked.length > 1 && ranked.length === page.groups ? `, and lowest in ${named(ranked.at(-1))}` : "";
  put(slot(root, "lead"),
    `The text has ${counted(page.words, "word")} in ${counted(page.groups, "group")}.`,
    highest && ranked.length > 1 && ` Compression is highest in ${named(ranked[0])}${lowest}.`);
  showOmissions(root, page.omitted);
  const order = new Map(page.reports.map((report, i) => [report, i]));
  const most = (name) => byMost((report) => report.summary[name]);
  showList(root, {
    items: ranked,
    total: page.groups,
    nouns: ["group"],
    empty: "There is nothing to compare.",
    rows: 60,
    filters: {
      search: containing((report) => [report.label, ...report.phrases.map((p) => plain(p.wording))].join(" ")),
    },
    sorts: {
      saved: most("proposed"),
      drift: most("variants"),
      words: most("words"),
      place: (a, b) => order.get(a) - order.get(b),
    },
    row: (report) => groupRow(report, highest),
  });
}
