// The page of a redline: the changes of meaning, and then both documents.

const page = JSON.parse(document.getElementById("findings").textContent);
// The changes that are listed at first, and the characters on either side of each.
const [FIRST_CHANGES, CONTEXT] = [8, 70];

const passages = page.passages.map(([first, second, edits = [], moved = false]) => {
  const texts = [first?.[1] ?? null, second?.[1] ?? null];
  return { texts, labels: [first?.[0], second?.[0]], edits: editsOf(texts, edits), moved };
});

function changeCard({ texts, labels }, edit, goTo) {
  const [start, end] = edit.ranges[1];
  const before = texts[1].slice(Math.max(start - CONTEXT, 0), start);
  const after = texts[1].slice(end, end + CONTEXT);
  const marks = [0, 1].filter((side) => edit.texts[side]).map((side) => editMark(edit, side));
  const open = (event) => {
    event.preventDefault();
    goTo(edit);
  };
  return h("li", {},
    h("p.card-title", {},
      h("a", { href: "#both", onclick: open }, [...new Set(labels)].join(" → ")),
      h("span.tag", {}, kindName(edit.kind))),
    h("p.wording", { lang: page.language },
      start > CONTEXT ? before.replace(/^\S*/, "…") : before,
      !edit.texts[1] && " ",
      joined(marks, " "),
      end + CONTEXT < texts[1].length ? after.replace(/\S*$/, "…") : after));
}

function showChanges(root, goTo) {
  const changes = passages.flatMap((passage) =>
    passage.edits.filter((edit) => edit.weight > FORM).map((edit) => [passage, edit]));
  changes.sort(([, one], [, other]) => other.weight - one.weight);
  const more = root.querySelector(".more");
  const show = (count) => {
    put(root.querySelector("ol"), changes.slice(0, count).map((change) => changeCard(...change, goTo)));
    more.hidden = count >= changes.length;
  };
  root.hidden = !changes.length;
  put(more.firstChild, `Show all ${number(changes.length)}`).addEventListener("click", () => show(Infinity));
  show(FIRST_CHANGES);
}

if (passages.length) {
  const both = document.getElementById("both");
  const { keys, goTo } = showSides(both.querySelector("div"), page.names.map((name) => h("b", {}, name)), passages);
  both.hidden = false;
  showChanges(document.getElementById("meaning"), goTo);
  onKeys(() => keys);
}
