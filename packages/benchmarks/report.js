// Prints figures as Markdown, and collects the targets for one table at the end.

const targets = [];
const cell = (value) => (typeof value === "number" ? String(Number(value.toPrecision(3))) : value);
const line = (cells) => `| ${cells.join(" | ")} |`;

/** The first cell of a row is its label. */
export function table(title, columns, rows) {
  const body = rows.map(([label, ...figures]) => line([label, ...figures.map(cell)]));
  const rule = line(columns.map((_, index) => (index === 0 ? "---" : "--:")));
  console.log(["", title, "", line(columns), rule, ...body].join("\n"));
}

/** Notes a figure that should be at most `most`. An aim is a hope beyond that. */
export function target(work, figure, most, aim) {
  const verdict = (bound) => (figure <= bound ? "met" : "MISSED");
  targets.push([work, figure, most, verdict(most), aim === undefined ? "" : `${cell(aim)}, ${verdict(aim)}`]);
}

export const printTargets = () => table("Targets", ["Work", "Now", "At most", "Result", "Aim"], targets);
