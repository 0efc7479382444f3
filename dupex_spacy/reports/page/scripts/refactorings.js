// Definitions and acronyms that would save words.

function refactoringCard(report, item) {
  const spellings = item.spellings.map(([text, count]) =>
    h("li", {}, h("span.wording", {}, text), h("span.note", {}, times(count))));
  const uses = item.phrases.map(({ id, wording: runs, count }) =>
    h("li", {}, phraseLink(report, id, wording(opening(runs))), h("span.note", {}, copies(count))));
  const facts = [
    counted(item.count, "use"),
    `${counted(item.saved, "word")} could go`,
    item.spellings.length > 1 && `written in ${item.spellings.length} ways`,
    item.scope && `all in ${item.scope}`,
  ];
  return h("li", {},
    h("p.card-title", {}, h("b", {}, item.term), h("span.tag", {}, item.kind)),
    h("p.wording", {}, item.proposal),
    h("details", {},
      h("summary", { "data-row": "" }, joined(facts, " · ")),
      spellings.length > 1 && [h("p.eyebrow", {}, "Written as"), h("ul.counted", {}, spellings)],
      uses.length && [h("p.eyebrow", {}, "Stands in these phrases"), h("ul.counted", {}, uses)],
      item.phraseCount > uses.length && h("p.note", {}, `and ${number(item.phraseCount - uses.length)} more`)));
}

function showRefactorings(root, report) {
  offer(root, "kind", report.refactorings.map((item) => item.kind));
  showList(root, {
    items: report.refactorings,
    total: report.summary.refactorings,
    nouns: ["proposal"],
    empty: "No list of terms or long name repeats often enough for a short term to pay.",
    rows: 5,
    filters: {
      search: containing((item) => `${item.term} ${item.proposal}`),
      kind: (kind) => (item) => item.kind === kind,
    },
    sorts: { count: byMost((item) => item.count) },
    row: (item) => refactoringCard(report, item),
  });
}
