// A list that can be searched, filtered and sorted. Only the rows on show are in the document.

const MORE_ROWS = 50;
// The most that are added at once, for a print of the whole list.
const ALL_ROWS = 1000;

// Offer the values that occur, the most frequent first.
function offer(root, name, values, label = capitalised) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const options = [...counts].sort(byMost(([, count]) => count)).map(([value, count]) =>
    h("option", { value }, `${label(value)} (${number(count)})`));
  root.querySelector(`select[name="${name}"]`).append(...options);
  return [...counts.keys()];
}

// What a list of findings holds. Where a reader can stop is marked while it is in the order of rank.
function findingsOf(report, kind) {
  const items = onShow(report[kind]);
  return { items, total: narrowed ? items.length : report.summary[kind], isRanked: true };
}

// `filters` maps a control's name to value => item => boolean; `sorts` a choice to a comparison.
// Items that are `elsewhere` show only under a filter.
function showList(root, { items, total = items.length, nouns, empty, rows, filters, sorts, row, elsewhere, isRanked }) {
  if (!items.length) return slot(root, "list").replaceWith(h("p.empty", {}, isRanked && narrowed ? "None differs between files." : empty));
  const form = root.querySelector("form");
  const body = slot(root, "rows");
  // `stop` is the number of items above the line, if there is one.
  let matching, stop;

  const tests = () =>
    Object.entries(filters).flatMap(([name, filter]) => {
      const value = form.elements.namedItem(name).value.trim();
      return value ? [filter(value)] : [];
    });

  const rowAt = (from) => (item, i) => {
    const element = row(item);
    element.classList.toggle("stop", from + i === stop);
    return element;
  };

  function extend(count) {
    const from = body.children.length;
    body.append(...matching.slice(from, from + count).map(rowAt(from)));
    const left = matching.length - body.children.length;
    slot(root, "more").hidden = !left;
    slot(root, "all").hidden = left <= MORE_ROWS || left > ALL_ROWS;
    slot(root, "more").textContent = `Show ${number(Math.min(left, MORE_ROWS))} more`;
    root.querySelector('[role="status"]').textContent = status(body.children.length);
    highlight(body, form.elements.namedItem("search").value);
    return body.children[from];
  }

  function status(shown) {
    const all = counted(items.length, ...nouns);
    const words = [...form.querySelectorAll("input, select:not([name=sort])")]
      .filter((control) => control.value.trim())
      .map((control) => `${control.parentNode.firstChild.data.toLowerCase()}: ${control.value}`);
    root.querySelector(".status").dataset.filters = words.length ? `(${words.join("; ")})` : "";
    return [
      words.length ? `${number(matching.length)} of ${all} match` : all,
      !words.length && matching.length < items.length && `, ${number(items.length - matching.length)} of them under a copied passage`,
      total > items.length && ` (the first of ${number(total)} found)`,
      stop > 0 && stop < matching.length && `; you can stop after ${number(stop)}`,
      shown < matching.length && `; ${number(shown)} shown`,
    ].filter(Boolean).join("");
  }

  function update() {
    const active = tests();
    matching = items.filter((item) => (active.length ? active.every((test) => test(item)) : !elsewhere?.(item)));
    const order = sorts[form.elements.namedItem("sort").value];
    if (order) matching.sort(order);
    stop = isRanked && !order && !active.length ? matching.filter(leads).length : undefined;
    // A minor finding may outrank one that is worth an edit, and must not stand above the line.
    if (stop) matching.sort(byMost((item) => Number(leads(item))));
    slot(root, "clear").hidden = !active.length;
    body.replaceChildren();
    extend(rows);
  }

  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const [name, count] of [["more", MORE_ROWS], ["all", ALL_ROWS]]) {
    slot(root, name).addEventListener("click", () => extend(count).querySelector("[data-row]").focus());
  }
  slot(root, "clear").addEventListener("click", () => {
    for (const name of Object.keys(filters)) form.elements.namedItem(name).value = "";
    update();
    form.querySelector("input").focus();
  });
  update();
}

// Set controls of a list, as a reader would.
function setControls(root, values) {
  const form = root.querySelector("form");
  for (const [name, value] of Object.entries(values)) form.elements.namedItem(name).value = value;
  form.dispatchEvent(new Event("input"));
}
