// Two texts side by side with their edits marked, and the steps from edit to edit.

// Unchanged text of more characters is folded; a row beside a change stays if it has fewer.
const FOLD = 400;
const WEIGHT_CLASSES = { [RENAMING]: "renamed", [FORM]: "form", 1: "reworded", 2: "reworded", [MAJOR]: "meaning" };

function editMark(edit, side) {
  const text = edit.texts[side];
  const title = edit.weight === RENAMING ? "Renamed throughout" : kindName(edit.kind);
  const name = `${text ? ["del", "ins"][side] : "span.absent"}.edit.${WEIGHT_CLASSES[edit.weight]}`;
  return h(name, text ? { title } : { title, role: "img", "aria-label": "nothing here" }, text);
}

function rowElement({ parts, moved, only }) {
  const cell = (side) =>
    h("div.cell", { lang: page.language }, parts.map(({ texts, edit }) => {
      if (!edit) return texts[side];
      edit.marks ??= [];
      return (edit.marks[side] = only && !texts[side] ? h("span") : editMark(edit, side));
    }));
  const kind = only ? ".only" : parts.some((part) => part.edit) ? "" : ".same";
  return h(`div.row${kind}${moved ? ".moved" : ""}`, {}, cell(0), cell(1));
}

// A passage is {texts, edits, labels, moved}; one of its texts is null if only the other side has it.
function rowsOfPassages(passages) {
  let named = [];
  return passages.flatMap(({ texts, edits, labels, moved }, i) => {
    const only = texts.includes(null);
    const whole = { texts: texts.map((text) => text ?? ""), weight: 1, kind: "in one document only" };
    const lines = only ? [[{ texts: whole.texts, edit: whole }]] : rowsOf(texts, edits);
    const rows = lines.map((parts) => ({ parts, moved, only, labels }));
    const isNew = labels?.some((label, side) => label && label !== named[side]);
    const opensMove = moved && (isNew || !passages[i - 1]?.moved);
    named = labels?.map((label, side) => label ?? named[side]) ?? [];
    Object.assign(rows[0], { isNew: isNew || opensMove, move: opensMove && { weight: 0, kind: "moved" } });
    return rows;
  });
}

function labelled(row, always) {
  if (!row.labels || !(always || row.isNew)) return rowElement(row);
  const tag = row.move && h("span.tag.edit", {}, "Moved");
  if (tag) row.move.marks = [tag];
  const label = (text, side) => h("div.note", {}, text, side === 1 && tag);
  return [h("div.row.labels", {}, row.labels.map(label)), rowElement(row)];
}

function fold(rows) {
  const words = rows.flatMap((row) => row.parts).reduce((sum, part) => sum + (part.texts[0].match(/\S+/g)?.length ?? 0), 0);
  const open = () => {
    const rest = h("div", { tabindex: -1 }, rows.map((row) => labelled(row)));
    button.replaceWith(rest);
    rest.focus({ preventScroll: true });
  };
  const renamed = rows.some((row) => row.parts.some((part) => part.edit)) ? "with no edit but a renaming" : "with no edit";
  const button = h("button.fold", { type: "button", onclick: open }, `${counted(words, "word")} ${renamed}`);
  return button;
}

const stopsOf = (row) =>
  [row.move, ...row.parts.map((part) => part.edit)].filter((edit) => edit && edit.weight !== RENAMING);

function withFolds(rows) {
  const size = (group) => group.flatMap((row) => row.parts).reduce((sum, part) => sum + part.texts[0].length, 0);
  const nodes = [];
  for (let start = 0; start < rows.length; ) {
    let end = start;
    while (end < rows.length && !stopsOf(rows[end]).length) end++;
    // The opening always shows.
    const from = start + (start < end && (!start || size([rows[start]]) < FOLD));
    const to = end - (from < end && end < rows.length && size([rows[end - 1]]) < FOLD);
    const folds = size(rows.slice(from, to)) > FOLD;
    const shown = (a, b, named) => rows.slice(a, b).map((row, i) => labelled(row, named && !i));
    nodes.push(folds ? [shown(start, from), fold(rows.slice(from, to)), shown(to, end + 1, true)] : shown(start, end + 1));
    start = end + 1;
  }
  return nodes;
}

function renamingsNote(passages) {
  const said = renamingsOf(passages.flatMap((passage) => passage.edits)).map(({ texts, count }) =>
    `“${flat(texts[1])}” for “${flat(texts[0])}” (${times(count)})`);
  return said.length > 0 && h("p.note.renamings", {}, h("b", {}, "Renamed throughout: "), said.join("; "));
}

// Fills `root`, and gives {keys, goTo, step}. `beyond` may take over a step past the first or last edit.
function showSides(root, heads, passages, beyond = () => false) {
  const rows = rowsOfPassages(passages);
  const stops = rows.flatMap(stopsOf);
  const grave = stops.filter((edit) => edit.weight > FORM);
  const status = h("span.position", { role: "status" }, stops.length ? counted(stops.length, "difference") : "No differences to step through");
  let current;

  function goTo(edit) {
    for (const mark of current?.marks ?? []) mark.removeAttribute("aria-current");
    current = edit;
    for (const mark of edit.marks) mark.setAttribute("aria-current", true);
    const mark = edit.marks.find((each) => each.textContent) ?? edit.marks[0];
    mark.scrollIntoView({ block: mark.offsetHeight > innerHeight / 2 ? "start" : "center" });
    put(status, h("b", {}, `${number(stops.indexOf(edit) + 1)} of ${number(stops.length)}`), ` · ${kindName(edit.kind)}`);
  }

  function step(distance, meaningOnly = false) {
    const wanted = (edit) => !meaningOnly || edit.weight > FORM;
    const at = stops.indexOf(current);
    const [before, after] = at < 0 ? [stops, stops] : [stops.slice(0, at), stops.slice(at + 1)];
    const pick = (edits) => (distance > 0 ? edits.find(wanted) : edits.findLast(wanted));
    const next = pick(distance > 0 ? after : before);
    if (next) goTo(next);
    else if (!beyond(distance, meaningOnly) && pick(stops)) goTo(pick(stops));
  }

  const keys = { p: () => step(-1), n: () => step(1), m: () => step(1, true) };
  const button = (key, words) =>
    h("button", { type: "button", "data-step": key, "aria-keyshortcuts": key, onclick: keys[key] }, words, " ", h("kbd", {}, key.toUpperCase()));
  const unfold = (event) => {
    for (const closed of root.querySelectorAll(".fold")) closed.click();
    event.target.hidden = true;
    current?.marks[0].scrollIntoView({ block: "center" });
  };
  const body = h("div.sides", {}, withFolds(rows));
  put(root,
    h("div.sides-head", {},
      h("div.steps", {},
        button("p", "Previous edit"), button("n", "Next edit"), grave.length > 0 && button("m", `Of meaning (${number(grave.length)})`),
        status,
        body.querySelector(".fold") && h("button.plain", { type: "button", onclick: unfold }, "Show all text")),
      h("div.row.heads", {}, heads.map((head) => h("div", {}, head)))),
    renamingsNote(passages),
    body,
    h("p.note.key", {},
      h("span", {}, h("del.sample", {}, "taken out")), h("span", {}, h("ins.sample", {}, "put in")),
      h("span", {}, h("ins.sample.meaning", {}, "a value, duty, negation, condition or party")), h("span", {}, h("ins.sample.renamed", {}, "renamed throughout"))));
  return { keys, goTo, step };
}
