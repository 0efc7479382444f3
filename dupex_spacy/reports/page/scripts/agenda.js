// 1. What is most worth doing?

// For each kind: its card, what to do about one, its part of the page, and what several are called.
const AGENDA = {
  variants: [variantCard, variantAction, "drift", ["wording"]],
  clones: [cloneCard, cloneAction, "clones", ["copied passage"]],
  phrases: [phraseCard, () => "Say it once, or give it a name", "phrases", ["phrase"]],
  families: [familyCard, () => "Choose one wording", "families", ["family", "families"]],
  ...Object.fromEntries(page.kinds.map(([name, title]) =>
    [name, [findingCard, () => (name === "refactorings" ? "Use a short term" : title), name, [`under “${title}”`, `under “${title}”`]]])),
};

function whereToStop(report, shown) {
  const parts = Object.entries(AGENDA).map(([kind, [, , view, nouns]]) => {
    const count = onShow(report[kind]).filter((item) => leads(item) && !shown.has(item)).length;
    return count > 0 && h("a", { href: href(report, { view }) }, counted(count, ...nouns));
  }).filter(Boolean);
  const rest = "is there to look up, and is less likely to lead to an edit.";
  return [h("b", {}, "Where to stop. "), parts.length
    ? ["If time is short, here. With more time, go on to a further ", joined(parts, ", "), `. A line in each list marks their end; what stands below it ${rest}`]
    : `Here. What else the lists below hold ${rest}`];
}

function showAgenda(root, report) {
  const things = report[narrowed ? "firstBetween" : "first"].map(([kind, id]) =>
    [kind, report[kind].find((item) => item.id === id)]);
  const found = Object.keys(AGENDA).some((kind) => onShow(report[kind]).length);
  const nothing = narrowed ? "Nothing was found that differs between files." : "No duplicated wording was found.";
  put(slot(root, "lead"), report.bank > 0 && `The text is judged against a bank of ${counted(report.bank, "section")}. `, things.length
    ? `Begin with ${things.length > 1 ? `these ${things.length}` : "this"}. Each is for you to judge; the text is unchanged.`
    : found ? "Nothing stands out as needing an edit." : nothing);
  put(slot(root, "rows"), things.map(([kind, item]) => {
    const [card, action] = AGENDA[kind];
    const element = card(report, item);
    element.prepend(h("p.action", {}, action(item)));
    return element;
  }));
  if (found) put(slot(root, "stop"), whereToStop(report, new Set(things.map(([, item]) => item))));
  else slot(root, "stop").remove();
  const box = root.querySelector(".narrowing input");
  Object.assign(box, { checked: narrowed, onchange: () => narrow(box.checked) });
  if (report.files < 2 && !narrowed) box.parentNode.remove();
}
