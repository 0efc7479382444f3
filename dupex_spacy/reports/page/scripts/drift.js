// 2. Which wordings drifted?

const variantAction = (variant) => CATEGORIES[variant.category][1];

function variantCard(report, variant) {
  const usualCitations = citations(report, variant.usualPlaces, 0, 2);
  return h("li", {},
    h("p.card-title", {},
      h("a", { href: href(report, { variant: variant.id }), "data-row": "" }, differenceInWords(variant)),
      h("span.tags", {}, h(`span.tag.${variant.category}`, {}, categoryName(variant.category)), h("span.tag", {}, kindName(variant.kind)))),
    wordingPair(report, variant,
      [h("b", {}, capitalised(times(variant.usualCount))), variant.usualCount > 1 ? ", as in " : ", in ", usualCitations],
      [h("b", {}, capitalised(times(variant.count))), ", in ", citations(report, variant.foundPlaces, variant.sections)]));
}

function showDrift(root, report) {
  offer(root, "category", onShow(report.variants).map((variant) => variant.category), categoryName);
  offer(root, "kind", onShow(report.variants).map((variant) => variant.kind), kindName);
  showList(root, {
    ...findingsOf(report, "variants"),
    nouns: ["wording"],
    empty: report.method.variants
      ? "No place was found that departs from a usual wording."
      : "The search for drifted wording was switched off for this report.",
    rows: 6,
    filters: {
      search: containing((v) => [...[v.found, v.usual ?? []].map((side) => plain(side.slice(0, 3).flat())), v.reason, v.id].join(" ")),
      where: standingIn((variant) => variant.foundPlaces),
      category: (category) => (variant) => variant.category === category,
      kind: (kind) => (variant) => variant.kind === kind,
    },
    sorts: { usual: byMost((variant) => variant.usualCount), place: byFirstPlace },
    row: (variant) => variantCard(report, variant),
  });
}
