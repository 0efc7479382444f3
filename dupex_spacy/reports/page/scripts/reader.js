// The panel in which a place is read in its section.

const reader = document.getElementById("reader");
// What is open: {report, subject, place, keys}. Each step makes a new one.
let reading = null;

function openReader(report, subject, copy) {
  const entry = (place) =>
    h("li", {}, h("a", {
      href: placeHref(report, place),
      onclick(event) {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        goTo(place);
      },
    }, citation(place), h("span.note")));
  put(document.getElementById("reader-title"), subject.title, page.field && report && ` · ${report.label}`);
  put(slot(reader, "subject"), subject.head);
  put(slot(reader, "places"), subject.places.map(entry));
  put(slot(reader, "passage"));
  captionWhenSeen(subject);
  for (const name of ["stepper", "places"]) slot(reader, name).hidden = !subject.places.length;
  for (const name of ["passage", "legend", "share"]) slot(reader, name).hidden = subject === MISSING;
  // Two texts side by side bring their own key and steps, and a lone copy needs no list.
  reader.classList.toggle("wide", Boolean(subject.load));
  if (subject.load) {
    for (const name of ["stepper", "legend"]) slot(reader, name).hidden = true;
    slot(reader, "places").hidden = subject.places.length < 2;
  }
  if (!reader.open) reader.showModal();
  slot(reader, subject === MISSING ? "close" : "passage").focus();
  reading = { report, subject };
  if (subject !== MISSING) showPlace(subject.places[Number(copy) - 1] ?? subject.places[0]);
}

// A caption may need the section's text, and a phrase can stand in a thousand sections.
function captionWhenSeen({ places, caption }) {
  const entries = [...slot(reader, "places").children];
  const observer = new IntersectionObserver((changes) => {
    changes.filter((change) => change.isIntersecting).forEach(async ({ target }) => {
      observer.unobserve(target);
      put(target.querySelector(".note"), await caption(places[entries.indexOf(target)]));
    });
  });
  for (const entry of entries) observer.observe(entry);
}

async function showPlace(place) {
  const step = (reading = { ...reading, place });
  const section = place?.section ?? step.subject.section;
  put(slot(reader, "copied"));
  if (place) {
    put(slot(reader, "position"), step.subject.position(place));
    const list = slot(reader, "places");
    const hadFocus = list.contains(document.activeElement);
    // Only the current place is a stop for the Tab key; arrows reach the others.
    list.querySelectorAll("a").forEach((link, i) => {
      link.tabIndex = i + 1 === place.nth ? 0 : -1;
      link.setAttribute("aria-current", i + 1 === place.nth);
    });
    const link = list.children[place.nth - 1].firstChild;
    link.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (hadFocus) link.focus();
  }
  if (step.subject.load) {
    const show = await step.subject.load(place);
    if (reading === step) step.keys = show(slot(reader, "passage"));
    return;
  }
  const text = await textOf(section);
  if (reading === step) showPassage(slot(reader, "passage"), step.report, section, text, place);
}

// Steps replace the address, so that Back leaves the phrase at once.
function goTo(place) {
  history.replaceState(null, "", placeHref(reading.report, place));
  showPlace(place);
}

function stepBy(distance) {
  const { subject: { places }, place } = reading;
  if (place) goTo(places.at((place.nth - 1 + distance) % places.length));
}

function closeReader() {
  reading = null;
  reader.close();
}

function dismissReader() {
  const { group } = address();
  closeReader();
  history.pushState(null, "", group === undefined || !shownReport ? "#" : `#${new URLSearchParams({ group })}`);
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    put(slot(reader, "copied"), "Link copied");
  } catch {
    put(slot(reader, "copied"), "Copy the link from the address bar");
  }
}

slot(reader, "previous").addEventListener("click", () => stepBy(-1));
slot(reader, "next").addEventListener("click", () => stepBy(1));
slot(reader, "share").addEventListener("click", copyLink);
slot(reader, "close").addEventListener("click", dismissReader);
reader.addEventListener("mousedown", (event) => event.target === reader && dismissReader());
reader.addEventListener("cancel", (event) => {
  event.preventDefault();
  dismissReader();
});
