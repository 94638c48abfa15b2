// Plots utilization against one input, with a curve for each check. The ranges that pass are shaded.
import { h } from "./dom.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [600, 232, 44, 448, 18, 198];
const TOP_SHARE = 2;
const NAMED = 5;

const across = (x) => LEFT + x * (RIGHT - LEFT);
const up = (share) => BOTTOM - (Math.min(share, 10) / TOP_SHARE) * (BOTTOM - TOP);
const line = (name, x1, y1, x2, y2) => h(`line.${name}`, { x1, y1, x2, y2 });
const text = (words, x, y, anchor = "middle", name = "") =>
  h("text", { x, y, "text-anchor": anchor, class: name }, words);

function passing({ x, points, limits }) {
  const stretches = [];
  points.forEach((point, index) => {
    if (!point.passes) return;
    if (!points[index - 1]?.passes) stretches.push([x[index]]);
    stretches.at(-1)[1] = x[index];
  });
  for (const limit of stretches.length ? limits : []) {
    if (limit.side === "least") stretches[0][0] = limit.x;
    else stretches.at(-1)[1] = limit.x;
  }
  return stretches.map(([low, high]) => [
    h("rect.passing", { x: across(low), y: TOP, width: across(high) - across(low), height: BOTTOM - TOP }),
    high - low > 0.14 && text("✓ passes", across((low + high) / 2), TOP + 14, "middle", "passes"),
  ]);
}

/** Only the checks with the highest utilization get a label. */
function curves(study) {
  const greatest = ({ shares }) => Math.max(...shares);
  const ranked = study.curves.toSorted((a, b) => greatest(b) - greatest(a));
  const named = study.curves.filter((curve) => ranked.indexOf(curve) < NAMED);
  const look = (curve) => (named.includes(curve) ? `curve curve-${named.indexOf(curve)}` : "curve");
  const path = ({ shares }) =>
    shares
      .map((share, at) =>
        share === null ? "" : `${shares[at - 1] == null ? "M" : "L"}${across(study.x[at])},${up(share)}`,
      )
      .join("");
  const key = (curve, row) => [
    h("line", {
      class: look(curve),
      x1: RIGHT + 10,
      x2: RIGHT + 30,
      y1: TOP + 8 + 20 * row,
      y2: TOP + 8 + 20 * row,
    }),
    text(
      [curve.title.length > 21 ? `${curve.title.slice(0, 20)}…` : curve.title, h("title", {}, curve.title)],
      RIGHT + 35,
      TOP + 12 + 20 * row,
      "start",
    ),
  ];
  const area = { x: LEFT, y: TOP, width: RIGHT - LEFT, height: BOTTOM - TOP };
  return [
    h(
      "svg",
      { ...area, viewBox: Object.values(area).join(" ") },
      ranked.toReversed().map((curve) => h("path", { d: path(curve), class: look(curve) })),
    ),
    named.map(key),
    ranked.length > NAMED && key({ title: `${ranked.length - NAMED} more` }, NAMED),
  ];
}

/** `index` is the point that the user is trying. `pick` is called with the chosen position along the range. */
export function plot(study, label, index, pick) {
  const onpointerdown = (event) => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    if (event.buttons) pick((((event.clientX - left) * WIDTH) / width - LEFT) / (RIGHT - LEFT));
  };
  const now = study.now && study.now.x >= 0 && study.now.x <= 1 && across(study.now.x);
  const props = {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    role: "img",
    "aria-label": `Utilization against ${label}`,
  };
  return h(
    "svg.plot",
    { ...props, onpointerdown, onpointermove: onpointerdown },
    passing(study),
    [0, 0.5, 1, 1.5, 2].map((share) => [
      line(share === 1 ? "limit" : "rule", LEFT, up(share), RIGHT, up(share)),
      text(`${100 * share} %`, LEFT - 5, up(share) + 4, "end"),
    ]),
    study.ticks.map(([x, figure]) => [
      line("rule", across(x), TOP, across(x), BOTTOM + 3),
      text(figure, across(x), BOTTOM + 15),
    ]),
    text(study.unit ? `${label} [${study.unit}]` : label, across(0.5), HEIGHT - 3),
    curves(study),
    now && [
      line("now", now, TOP - 3, now, BOTTOM),
      text(`now ${study.now.text}`, now, TOP - 7, "middle", "now"),
    ],
    line("trial", across(study.x[index]), TOP, across(study.x[index]), BOTTOM),
  );
}
