// Where do they stand?

function sectionRow(report, section) {
  return h("tr", {},
    h("td", {},
      h("a", { href: sectionHref(report, section), "data-row": "" }, section.label),
      section.heading && h("span.heading", {}, section.heading)),
    figureCell("Worth a look", number(section.drifts.length)),
    figureCell("Words", number(section.words)),
    figureCell("Repeated", bar(shareOf(section)), percent(shareOf(section))));
}

function showSections(root, report) {
  showList(root, {
    items: report.sections.filter((section) => !section.inBank),
    nouns: [page.unit],
    empty: `No ${page.unit} holds a finding.`,
    rows: 10,
    filters: { search: naming },
    sorts: {
      repeated: byMost((section) => section.words_in_phrases),
      share: byMost(shareOf),
      drift: byMost((section) => section.drifts.length),
    },
    row: (section) => sectionRow(report, section),
  });
}
