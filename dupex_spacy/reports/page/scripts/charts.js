// The two charts of the method.

const CHART = { width: 420, height: 230, left: 46, right: 404, top: 18, bottom: 184 };

// Round values from 0 to at least `most`, in five steps or fewer.
function ticks(most) {
  const unit = 10 ** Math.floor(Math.log10(Math.max(most / 5, 1)));
  const step = [1, 2, 5, 10].map((factor) => factor * unit).find((size) => 5 * size >= most);
  return Array.from({ length: Math.max(Math.ceil(most / step), 1) + 1 }, (_, i) => i * step);
}

const label = (x, y, text, anchor = "middle") => svg("text", { x, y, "text-anchor": anchor }, text);

// `draw` gets the function from a value to its height on the page.
function chart({ description, axis, most, format, draw }) {
  const levels = ticks(most);
  const y = (value) => CHART.bottom - ((CHART.bottom - CHART.top) * value) / levels.at(-1);
  const grid = levels.map((value) => [
    svg("path", { class: "grid", d: `M${CHART.left},${y(value)}H${CHART.right}` }),
    label(CHART.left - 6, y(value) + 4, format(value), "end"),
  ]);
  const viewBox = `0 0 ${CHART.width} ${CHART.height}`;
  return svg("svg", { class: "chart", viewBox, role: "img", "aria-label": description },
    grid, draw(y), label((CHART.left + CHART.right) / 2, CHART.height - 6, axis));
}

function curveChart(curve) {
  const [steps, reached] = curve.at(-1);
  const x = (step) => CHART.left + ((CHART.right - CHART.left) * step) / steps;
  return chart({
    description: `Compression rises to ${percent(reached, 1)} in ${counted(steps, "step")}.`,
    axis: "Steps of the search",
    most: 100 * Math.max(...curve.map(([, share]) => share)),
    format: (value) => `${value}%`,
    draw: (y) => [
      svg("polyline", { points: curve.map(([step, share]) => `${x(step)},${y(100 * share)}`).join(" ") }),
      ticks(steps).filter((step) => step <= steps).map((step) => label(x(step), CHART.bottom + 17, number(step))),
      svg("circle", { cx: x(steps), cy: y(100 * reached), r: 3 }),
      label(x(steps), y(100 * reached) - 7, percent(reached, 1), "end"),
    ],
  });
}

function lengthChart(bands) {
  const width = (CHART.right - CHART.left) / bands.length;
  return chart({
    description: bands.map(([name, count]) => `${name} words: ${counted(count, "phrase")}`).join("; "),
    axis: "Length in words",
    most: Math.max(...bands.map(([, count]) => count)),
    format: number,
    draw: (y) =>
      bands.map(([name, count], i) => {
        const middle = CHART.left + (i + 0.5) * width;
        return [
          svg("rect", { x: middle - 0.35 * width, y: y(count), width: 0.7 * width, height: CHART.bottom - y(count) }),
          label(middle, y(count) - 5, number(count)),
          label(middle, CHART.bottom + 17, name),
        ];
      }),
  });
}
