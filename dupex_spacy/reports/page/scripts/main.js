// Show what the address names.

const VIEWS = {
  agenda: showAgenda,
  overview: showOverview,
  clones: showClones,
  drift: showDrift,
  phrases: showPhrases,
  families: showFamilies,
  sections: showSections,
  method: showMethod,
  ...Object.fromEntries(page.kinds.map(([name]) => [name, showFindings])),
};

// The report on show; null for the comparison of groups.
let shownReport;
// The comparison is kept, so that its search and order are still there on the way back.
let comparison;

const cloneOf = (id) => document.importNode(document.getElementById(id).content, true);

function comparisonView() {
  if (!comparison) showGroups((comparison = cloneOf("groups-template").firstElementChild));
  return comparison;
}

function reportView(report) {
  const root = cloneOf("report-template");
  for (const [id, show] of Object.entries(VIEWS)) show(root.getElementById(id), report);
  // Phrases are the same wherever they stand, and the figures are of the whole text.
  const whole = ["phrases", "overview", "sections", ...page.kinds.map(([name]) => name)];
  for (const id of narrowed ? whole : []) root.getElementById(id).hidden = true;
  if (page.field) put(slot(root, "group"), h("b", {}, report.label), h("a", { href: "#" }, "← All groups"));
  else slot(root, "group").remove();
  return root;
}

function narrow(wanted) {
  narrowed = wanted;
  put(document.getElementById("body"), reportView(shownReport));
  linkContents(shownReport);
  document.querySelector(".narrowing input")?.focus({ preventScroll: true });
}

// A link from a report on the whole text names no group: take the first that has the finding.
function reportOf({ group, phrase, variant, clone }) {
  const has = (items, id) => id !== undefined && items.some((item) => item.id === id);
  const holds = (report) => !page.field || has(report.phrases, phrase) || has(report.variants, variant) || has(report.clones, clone);
  const found = reportByKey.get(group) ?? page.reports.find(holds);
  return found ? linked(found) : null;
}

function route() {
  const target = address();
  const report = reportOf(target);
  const subject = subjectOf(report, target);
  // Back from the reader leaves the page where it was.
  const returning = !subject && reader.open;
  if (returning) closeReader();
  // A phrase that is opened from the comparison leaves the comparison behind it.
  if (report !== shownReport && !(subject && shownReport === null)) {
    put(document.getElementById("body"), report ? reportView(report) : comparisonView());
    shownReport = report;
    scrollTo(0, 0);
    linkContents(report);
  }
  if (subject) openReader(report, subject, target.copy);
  else if (report && !returning && Object.hasOwn(VIEWS, target.view)) showView(target);
}

function showView({ view, within }) {
  const root = document.getElementById(view);
  if (view === "sections" && within && root.querySelector("form")) {
    setControls(root, { search: within, sort: "repeated" });
  }
  root.tabIndex = -1;
  root.focus({ preventScroll: true });
  root.scrollIntoView();
}

addEventListener("hashchange", route);
// A link to the present address fires no event, though the reader may have scrolled away.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (link?.href === location.href && !event.defaultPrevented) route();
});
route();
