// The table of contents.

const contents = document.querySelector("nav.contents");
const viewLinks = [...contents.querySelectorAll("[data-view]")];

function linkContents(report) {
  contents.hidden = false;
  for (const link of viewLinks) {
    link.parentNode.hidden = !report || document.getElementById(link.dataset.view).hidden;
    if (report) link.href = href(report, { view: link.dataset.view });
  }
  markCurrentView();
}

function markCurrentView() {
  const top = (link) => document.getElementById(link.dataset.view)?.getBoundingClientRect().top;
  const current = viewLinks.findLast((link) => !link.parentNode.hidden && top(link) < 200) ?? viewLinks[0];
  for (const link of viewLinks) link.setAttribute("aria-current", link === current);
}

addEventListener("scroll", markCurrentView, { passive: true });
