// Keys that act, unless they belong to the browser or to a control.

// `actionsFor` maps the focused element to its actions, by key in lower case.
function onKeys(actionsFor) {
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    // Shift and an arrow select text.
    if (event.shiftKey && event.key.startsWith("Arrow")) return;
    if (event.target.matches("select")) return;
    const action = actionsFor(event.target)[event.key?.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
