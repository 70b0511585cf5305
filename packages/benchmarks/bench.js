// cotree beside its peers and beside its last release: node bench.js [--rounds N] [PART...]. With no part, all run.
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { printTargets, table, target } from "./report.js";
import { fileWith, jobsFor, measure, medians, RELEASE } from "./runner.js";
import { SHAPES } from "./shapes.js";
import { yamlOf } from "./workload.js";

const { values, positionals } = parseArgs({ options: { rounds: { type: "string" } }, allowPositionals: true });
const rounds = (usual) => Number(values.rounds ?? usual);

const CONTENDERS = ["cotree", "convict", "node-config", "c12", "zod"];
const COLUMNS = ["Libraries", ...CONTENDERS];
const SIZES = [20, 200];
const MEGABYTE_LIBRARIES = 3300;

/** Those that are said to check values must really do that work. */
function requireChecking() {
  const file = fileWith(yamlOf(1).replace("size: 2", "size: 0"));
  for (const name of ["cotree", "convict", "zod"])
    assert.throws(() => measure({ task: "start", name, count: 1, file }), /at least 1|>= ?1/, `${name} took size: 0`);
}

const PARTS = {
  start() {
    requireChecking();
    const rows = SIZES.map((count) => {
      const [bare, ...others] = medians(rounds(count > 20 ? 31 : 101), [
        { task: "bare" },
        ...jobsFor("start", CONTENDERS, count),
      ]);
      return [count, ...others.map(({ wall }) => wall - bare.wall), bare.wall];
    });
    table("Start-up cost: the whole process less bare Node, ms", [...COLUMNS, "bare Node"], rows);
    const [[, few, ...peers], [, many, convict, , c12]] = rows.map((row) => row.slice(0, -1));
    target("Start-up cost against convict, 20 libraries", few / peers[0], 0.55, 0.4);
    target("Start-up cost against the best peer, 20 libraries", few / Math.min(...peers), 1);
    target("Start-up cost against convict, 200 libraries (the aim is c12's)", many / convict, 0.45, c12 / convict);
  },

  import() {
    const names = ["cotree", RELEASE];
    const figures = medians(rounds(101), jobsFor("import", names, 0));
    const rows = figures.map(({ registry, bridge }, index) => [names[index], registry, registry + bridge]);
    table("Importing, ms", ["Version", "The registry", "With cli-bridge"], rows);
    target(`Importing the registry, against ${RELEASE}`, figures[0].registry / figures[1].registry, 1, 0.7);
  },

  load() {
    const sizes = [...SIZES, 2000];
    const results = sizes.map((count) => medians(rounds(count > 200 ? 3 : 11), jobsFor("load", CONTENDERS, count)));
    const rows = (pick) => results.map((result, index) => [sizes[index], ...result.map(pick)]);
    table(
      "Define, load and read all, ms",
      COLUMNS,
      rows(({ ms }) => ms),
    );
    table(
      "Heap kept, MB",
      COLUMNS,
      rows(({ bytes }) => bytes / 1e6),
    );
    const [, [cotree, convict], [large]] = results;
    target("Heap kept against convict, 200 libraries", cotree.bytes / convict.bytes, 1.5, 1);
    target("Time for 2,000 libraries against 200", large.ms / cotree.ms, 12);
    target("Heap for 2,000 libraries against 200", large.bytes / cotree.bytes, 12);
  },

  read() {
    const row = (label, jobs) => [label, ...medians(rounds(3), jobs).map(({ ns }) => ns)];
    const rows = SIZES.map((count) => row(count, jobsFor("read", CONTENDERS, count)));
    // The compiler would lift the read of a plain object out of this loop.
    const oneKey = [...row("20, one key over and over", jobsFor("read-one", CONTENDERS.slice(0, 3), 20)), "", ""];
    table("One read, in a scope for cotree, ns", COLUMNS, [...rows, oneKey]);
    for (const [count, cotree, convict] of rows)
      target(`A read in a scope against convict's get, ${count} libraries`, cotree / convict, 0.1, 0.03);
  },

  overlay() {
    const names = ["cotree", RELEASE];
    const row = (count) => [count, ...medians(rounds(31), jobsFor("overlay", names, count)).map(({ ns }) => ns / 1000)];
    const rows = SIZES.map(row);
    table("An overlay of one key and a read, µs", ["Libraries", ...names], rows);
    const [[, few, released], [, many]] = rows;
    target(`An overlay and a read, against ${RELEASE}`, few / released, 0.7, 0.3);
    target("An overlay with 200 libraries against 20", many / few, 1.5);
  },

  growth() {
    const counts = [1000, 2000, 4000];
    const rows = ["nested-overlays", "failing-refinements"].map((task) => {
      const jobs = counts.map((count) => ({ task, count }));
      return [task.replace("-", " "), ...medians(rounds(7), jobs).map(({ ms }) => ms)];
    });
    table("Growth, ms", ["Work", ...counts.map(String)], rows);
    for (const [work, first, , last] of rows)
      target(`Time for four times the ${work} (4 is linear, 16 quadratic)`, last / first, 6);
  },

  shapes() {
    const rows = Object.entries(SHAPES).map(([name, { usual, most = 15 }]) => {
      const jobs = [usual, 10 * usual].map((count) => ({ task: "shape", name, count }));
      const [few, many] = medians(rounds(7), jobs).map(({ ms }) => ms);
      target(`Time for ten times as many: ${name.toLowerCase()}`, many / few, most);
      return [name, usual, few, many];
    });
    table("Ten times the work, ms", ["Work", "Count", "Time", "Ten times as many"], rows);
  },

  file() {
    const text = yamlOf(MEGABYTE_LIBRARIES);
    const jobs = jobsFor("large-file", ["yaml", "cotree"], MEGABYTE_LIBRARIES);
    // One anchor sends the whole file to the full parser.
    const anchored = { ...jobs[1], file: fileWith(`${text}last: &anchor true\n`) };
    const [yaml, ordinary, full] = medians(rounds(3), [...jobs, anchored]).map(({ ms }) => ms);
    const megabytes = (Buffer.byteLength(text) / 1e6).toFixed(2);
    table(
      `A file of ${megabytes} MB with no models, ms`,
      ["Work", "Time"],
      [
        ["yaml's own parse", yaml],
        ["cotree", ordinary],
        ["cotree, if the file has an anchor", full],
      ],
    );
    target("A large file against yaml's own parse, at worst", Math.max(ordinary, full) / yaml, 1.5);
  },
};

const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!parts.every((part) => part in PARTS)) throw new Error(`The parts are: ${Object.keys(PARTS).join(", ")}`);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const part of parts) PARTS[part]();
printTargets();
