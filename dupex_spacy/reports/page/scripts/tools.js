// The buttons for the theme and for a print.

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
