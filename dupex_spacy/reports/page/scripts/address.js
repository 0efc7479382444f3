// What is open stands after the # of the address, so that it can be shared and Back works.

const address = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

function href(report, target = {}) {
  const group = page.field ? { group: report.key } : {};
  return `#${new URLSearchParams({ ...group, ...target })}`;
}

function placeHref(report, { owner, nth }) {
  const target = { [owner.param]: owner.id, ...(owner.passage > 1 && { passage: owner.passage }) };
  return href(report, nth > 1 ? { ...target, copy: nth } : target);
}

const sectionHref = (report, section) => href(report, { section: section.key });
