// Building the page. Text is only ever added as text nodes, so it cannot become markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== null && value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity).filter(Boolean)) {
    element.append(...(typeof child === "string" ? isolated(element, child) : [child]));
  }
  setDirection(element);
  return element;
}

// h("p.note", {title: "..."}, "text", otherElement)
function h(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  return fill(element, attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function put(element, ...children) {
  element.replaceChildren();
  return fill(element, {}, children);
}

const slot = (root, name) => root.querySelector(`[data-slot="${name}"]`);

const joined = (items, between) =>
  items.filter(Boolean).flatMap((item, i) => (i ? [between.cloneNode?.(true) ?? between, item] : [item]));

const definitions = (pairs) =>
  pairs.map(([term, meaning]) => h("div", {}, h("dt", {}, term), h("dd", {}, meaning)));

// A figure in a table. A narrow screen has no column heads, and shows the label instead.
const figureCell = (label, ...content) => h("td.figure", { "data-label": label }, content);

function bar(share) {
  const filled = h("span");
  filled.style.width = `${100 * share}%`;
  return h("span.bar", { "aria-hidden": "true" }, filled);
}

function showOmissions(root, sentences) {
  const notice = slot(root, "omitted");
  if (!sentences.length) return notice.remove();
  const items = sentences.map((sentence) => h("li", {}, sentence));
  put(notice, h("b", {}, "What this page leaves out"), h("ul", {}, items));
}
