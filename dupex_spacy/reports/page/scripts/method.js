// 6. How was it found?

function showMethod(root, report) {
  const { curve, lengths, facts, missed } = report.method;
  const figure = (name, wanted, draw) => (wanted ? slot(root, name).append(draw()) : slot(root, name).remove());
  // A tree of two phrases shows nothing, and one of dozens fills the page.
  const family = report.families.find(({ members }) => members.length > 3 && members.length < 9) ?? report.families[0];
  figure("curve", curve.length > 1, () => curveChart(curve));
  figure("lengths", lengths.length, () => lengthChart(lengths));
  figure("tree", family, () => dendrogram(report, family));
  put(slot(root, "facts"), definitions(facts));
  if (!missed.length) return slot(root, "missed").remove();
  put(slot(root, "missed").querySelector("dl"),
    definitions(missed.map(([example, count]) => [`As in “${example}”`, times(count)])));
}
