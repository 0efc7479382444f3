// The table of contents, and the buttons beside it.

const contents = document.querySelector("nav.contents");
const viewLinks = [...contents.querySelectorAll("[data-view]")];

function linkContents(report) {
  contents.hidden = false;
  for (const link of viewLinks) {
    link.parentNode.hidden = !report;
    if (report) link.href = href(report, { view: link.dataset.view });
  }
  markCurrentView();
}

function markCurrentView() {
  const top = (link) => document.getElementById(link.dataset.view)?.getBoundingClientRect().top;
  const current = viewLinks.findLast((link) => top(link) < 200) ?? viewLinks[0];
  for (const link of viewLinks) link.setAttribute("aria-current", link === current);
}

const themeButton = document.getElementById("theme");
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function isDark() {
  const { theme } = document.documentElement.dataset;
  return theme ? theme === "dark" : prefersDark.matches;
}

const nameOtherTheme = () => put(themeButton, isDark() ? "Light" : "Dark");

themeButton.addEventListener("click", () => {
  document.documentElement.dataset.theme = isDark() ? "light" : "dark";
  nameOtherTheme();
});
prefersDark.addEventListener("change", nameOtherTheme);
nameOtherTheme();
document.getElementById("print").addEventListener("click", () => print());
addEventListener("scroll", markCurrentView, { passive: true });
