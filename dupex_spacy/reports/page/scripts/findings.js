// A kind of finding that has no view of its own.

const findingCard = (report, item) =>
  h("li", {},
    h("a.wording", { href: href(report, { finding: item.id }), "data-row": "" }, item.description),
    h("p.note", {}, joined([...item.facts, citations(report, item.places, item.sections)], " · ")),
    item.notes.map((note) => h("p.note", {}, note)));

function showFindings(root, report) {
  showList(root, {
    ...findingsOf(report, root.id),
    nouns: ["finding"],
    empty: "None were found.",
    rows: 6,
    filters: { search: containing((item) => `${item.description} ${item.id}`), where: standingIn((item) => item.places) },
    sorts: { place: byFirstPlace, spread: byMost((item) => item.sections) },
    row: (item) => findingCard(report, item),
  });
}
