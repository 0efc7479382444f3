// The keyboard.

// The list that holds the focus; or else the first that is on screen, or the phrases.
function activeList() {
  const lists = [...document.querySelectorAll('main [data-slot="list"]')];
  const visible = lists.filter((list) => {
    const { top, bottom } = list.getBoundingClientRect();
    return bottom > innerHeight / 4 && top < innerHeight / 2;
  });
  const focused = visible.find((list) => list.parentNode.contains(document.activeElement));
  return focused ?? document.activeElement.closest('[data-slot="list"]') ?? visible[0]
    ?? document.querySelector('#phrases [data-slot="list"]') ?? lists[0];
}

function moveInList(distance) {
  const rows = [...(activeList()?.querySelectorAll("[data-row]") ?? [])];
  const at = rows.findIndex((row) => row.closest("li, tr").contains(document.activeElement));
  rows[at < 0 ? 0 : at + distance]?.focus();
}

const PAGE_KEYS = {
  "/": () => (activeList()?.querySelector("input") ?? document.querySelector("#phrases input"))?.select(),
  j: () => moveInList(1),
  k: () => moveInList(-1),
};
const READER_KEYS = {
  arrowright: () => stepBy(1),
  arrowleft: () => stepBy(-1),
  j: () => stepBy(1),
  k: () => stepBy(-1),
};
const FIELD_KEYS = { enter: () => moveInList(1) };

onKeys((target) => {
  if (reader.open) return { ...READER_KEYS, ...reading?.keys };
  return target.matches("input:not([type=checkbox])") ? FIELD_KEYS : PAGE_KEYS;
});
