// cotree beside its peers. Each measurement is a new process; rounds are interleaved, and the median is reported.
// Arguments name the parts to run (process, read, overlay, load, file); with none, all run.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { yamlOf } from "./workload.js";

const CONTENDERS = ["cotree", "convict", "node-config", "c12"];
const SIZES = [20, 200, 2000];
const MEGABYTE_LIBRARIES = 5800;

const folder = mkdtempSync(join(tmpdir(), "cotree-bench-"));
const fileOf = (count) => join(folder, String(count), "default.yaml");
for (const count of [...SIZES, MEGABYTE_LIBRARIES]) {
  mkdirSync(join(folder, String(count)));
  writeFileSync(fileOf(count), yamlOf(count));
}

// One flow mapping sends the whole file to the full parser.
const fancyFile = join(folder, "fancy.yaml");
writeFileSync(fancyFile, `${yamlOf(MEGABYTE_LIBRARIES)}last: { flow: true }\n`);

function measure(task, name, count, file = fileOf(count)) {
  const argv = [
    ...(task === "load" ? ["--expose-gc"] : []),
    join(import.meta.dirname, "measure.js"),
    task,
    name,
    count,
    file,
  ];
  const start = performance.now();
  // An empty environment: NODE_OPTIONS or extra certificates would add the same time to all, and flatter the ratios.
  const output = execFileSync(process.execPath, argv, { env: {}, encoding: "utf8" });
  return { wall: performance.now() - start, ...JSON.parse(output) };
}

/** For each job, the median of each of its figures. */
function medians(rounds, jobs) {
  const runs = Array.from({ length: rounds }, () => jobs.map((job) => measure(...job)));
  const median = (index, figure) => runs.map((round) => round[index][figure]).sort((a, b) => a - b)[rounds >> 1];
  return jobs.map((_, index) =>
    Object.fromEntries(Object.keys(runs[0][index]).map((figure) => [figure, median(index, figure)])),
  );
}

const short = (number) => String(Number(number.toPrecision(3)));
const verdict = (label, figure, isMet) => console.log(`${isMet ? "met   " : "MISSED"}  ${label}: ${short(figure)}`);

function table(title, task, rounds, figures) {
  const rows = SIZES.map((count) =>
    medians(
      count > 200 ? 5 : rounds,
      CONTENDERS.map((name) => [task, name, count]),
    ),
  );
  for (const [unit, pick] of Object.entries(figures)) {
    console.log(
      `\n${title}, ${unit}\n\n| Libraries | ${CONTENDERS.join(" | ")} |\n|${" --: |".repeat(CONTENDERS.length + 1)}`,
    );
    for (const [index, row] of rows.entries())
      console.log(`| ${SIZES[index]} | ${row.map((cell) => short(pick(cell))).join(" | ")} |`);
  }
  console.log();
  return rows;
}

const PARTS = {
  process() {
    const [[cotree, convict]] = table("Whole process", "process", 21, { ms: ({ wall }) => wall });
    verdict("against convict, at most 1 (aim: 0.8)", cotree.wall / convict.wall, cotree.wall <= convict.wall);
  },
  read() {
    const [[cotree, convict, nodeConfig]] = table("One read", "read", 7, { ns: ({ ns }) => ns });
    const factor = Math.min(convict.ns, nodeConfig.ns) / cotree.ns;
    verdict("times faster than the faster get, at least 10", factor, factor >= 10);
  },
  overlay() {
    const jobs = [
      ["overlay", "cotree", 20],
      ["overlay", "cotree", 200],
      ...CONTENDERS.slice(0, 3).map((name) => ["hot", name, 20]),
    ];
    const [small, large, handle, get, otherGet] = medians(7, jobs).map(({ ns }) => ns);
    console.log(
      `\nOne key read over and over: cotree ${short(handle)} ns, convict ${short(get)} ns, node-config ${short(otherGet)} ns`,
    );
    console.log(
      `Overlay of one key and a read: ${short(small / 1000)} µs; with 200 libraries ${short(large / 1000)} µs\n`,
    );
    const factor = Math.min(get, otherGet) / handle;
    verdict("times faster than the faster get of one key, at least 10", factor, factor >= 10);
    verdict("an overlay in convict's gets of one key, at most 50", small / get, small <= 50 * get);
    verdict("with ten times the libraries, at most 1.5", large / small, large <= 1.5 * small);
  },
  load() {
    const rows = table("Define, load and read all", "load", 7, {
      ms: ({ ms }) => ms,
      "MB of heap kept": ({ bytes }) => bytes / 1e6,
    });
    for (const figure of ["ms", "bytes"]) {
      const growth = Math.max(...[1, 2].map((index) => rows[index][0][figure] / rows[index - 1][0][figure]));
      verdict(`${figure} for ten times the keys, at most 12`, growth, growth <= 12);
    }
  },
  file() {
    const jobs = [
      ["parse", "yaml"],
      ["file", "cotree"],
      ["load", "cotree"],
    ].map((job) => [...job, MEGABYTE_LIBRARIES]);
    const [parse, plain, typed, full] = medians(7, [...jobs, ["file", "cotree", MEGABYTE_LIBRARIES, fancyFile]]).map(
      ({ ms }) => ms,
    );
    const size = short(yamlOf(MEGABYTE_LIBRARIES).length / 1e6);
    console.log(
      `\nA file of ${size} MB: yaml ${short(parse)} ms; cotree ${short(plain)} ms, or ${short(full)} ms with its full parser`,
    );
    console.log(`With ${MEGABYTE_LIBRARIES} models to build, define and check as well: ${short(typed)} ms\n`);
    verdict(
      "the slower against yaml's own parse, at most 1.5",
      Math.max(plain, full) / parse,
      Math.max(plain, full) <= 1.5 * parse,
    );
  },
};

try {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) PARTS[part]();
} finally {
  rmSync(folder, { recursive: true });
}
