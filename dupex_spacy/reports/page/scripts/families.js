// Families: their templates, and their members as a tree.

// A part of a template is shared wording, or {options}: the wordings that can stand there.
function template(parts) {
  const sign = (text) => h("span.sign", {}, text);
  const option = (runs) => (runs.length ? template(runs) : h("span.note", {}, "nothing"));
  return parts.map((part) =>
    part.options
      ? h("span.choice", {}, sign("["), joined(part.options.map(option), sign(" | ")), sign("]"))
      : wording([part]),
  );
}

// The order of the leaves, and one bracket for each merge: x runs from the root (0) to the leaves (1).
function branches(linkage, size) {
  const leaves = [];
  const pending = [size + linkage.length - 1];
  while (pending.length) {
    const node = pending.pop();
    if (node < size) leaves.push(node);
    else pending.push(linkage[node - size][1], linkage[node - size][0]);
  }
  const points = [];
  leaves.forEach((leaf, row) => (points[leaf] = [1, row + 0.5]));
  const highest = Math.max(...linkage.map((merge) => merge[2])) || 1;
  const path = linkage.map(([a, b, distance], i) => {
    const x = 0.9 - (0.85 * distance) / highest;
    points[size + i] = [x, (points[a][1] + points[b][1]) / 2];
    return `M${points[a]}H${x}V${points[b][1]}H${points[b][0]}`;
  });
  return { leaves, path: path.join("") };
}

function dendrogram(report, { members, linkage }) {
  const { leaves, path } = branches(linkage, members.length);
  const row = (member) =>
    h("li", {}, phraseLink(report, member.id, wording(opening(member.wording))), h("span.note", {}, copies(member.count)));
  return h("div.dendrogram", {},
    svg("svg", { viewBox: `0 0 1 ${members.length}`, preserveAspectRatio: "none", "aria-hidden": "true" },
      svg("path", { d: path })),
    h("ol", {}, leaves.map((leaf) => row(members[leaf]))));
}

function familyDetails(report, family, summary) {
  return h("details", {}, h("summary", { "data-row": "" }, summary), dendrogram(report, family));
}

const familyCard = (report, family) =>
  h("li", {},
    h("p.wording", {}, template(family.template)),
    familyDetails(report, family, `${counted(family.members.length, "phrase")} · ${copies(family.count)}`));

function showFamilies(root, report) {
  showList(root, {
    ...findingsOf(report, "families"),
    nouns: ["family", "families"],
    empty: "No phrases are alike enough to form a family.",
    rows: 5,
    filters: { search: containing((family) => family.members.map((m) => plain(m.wording)).join(" ")) },
    sorts: { count: byMost((family) => family.count), size: byMost((family) => family.members.length) },
    row: (family) => familyCard(report, family),
  });
}
