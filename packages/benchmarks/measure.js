// One measurement in a process of its own: node measure.js TASK CONTENDER LIBRARIES FILE. Prints its figures as JSON.
import { readFileSync } from "node:fs";
import { fieldsOf, KEYS, verify } from "./workload.js";

const [task, name, libraries, file] = process.argv.slice(2);
const count = Number(libraries);
const contender = name === "yaml" ? undefined : await import(`./contenders/${name}.js`);

/** Nanoseconds for one of the `operations` that each call of `batch` does, once it is warm. */
function time(batch, operations) {
  const runFor = (milliseconds) => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < milliseconds; calls += 10) for (let call = 0; call < 10; call++) batch();
    return ((performance.now() - start) * 1e6) / (calls * operations);
  };
  runFor(300);
  return { ns: runFor(300) };
}

/** Each library reads its ten keys in a function of its own, written out as a program would have it. */
function readers(scope) {
  const sink = { count: 0 };
  const functions = fieldsOf(count).map((field) => {
    const reads = Object.keys(KEYS).map((key) => `if (${contender.expression(field, key)}) sink.count++;`);
    const owner = field in scope ? field : "config";
    return new Function(owner, "sink", `return () => { ${reads.join("\n")} }`)(scope[owner], sink);
  });
  return () => {
    for (const read of functions) read();
  };
}

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const TASKS = {
  process: () => contender.run(count, file, (read) => verify(count, read)),

  read: () => contender.run(count, file, (_, scope) => time(readers(scope), count * Object.keys(KEYS).length)),

  // The peers' best case: one key, read over and over.
  hot: () =>
    contender.run(count, file, (_, scope) => {
      const owner = "lib7" in scope ? "lib7" : "config";
      const loop = `let sum = 0; for (let i = 0; i < 1000; i++) sum += ${contender.expression("lib7", "port")}; return sum;`;
      return time(new Function(owner, `return () => { ${loop} }`)(scope[owner]), 1000);
    }),

  async overlay() {
    const { overlay } = await import("@cotree/registry");
    let port = 0;
    return contender.run(count, file, (_, { lib7 }) =>
      time(() => {
        if (overlay({ lib7: { port: ++port } }, () => lib7.port) !== port) throw new Error("the overlay is not seen");
      }, 1),
    );
  },

  load() {
    const [before, start] = [heap(), performance.now()];
    return contender.run(count, file, (read) => {
      verify(count, read);
      return { ms: performance.now() - start, bytes: heap() - before };
    });
  },

  async parse() {
    const { parse } = await import("yaml");
    const start = performance.now();
    const data = parse(readFileSync(file, "utf8"), { uniqueKeys: false });
    verify(count, (field, key) => data[field][key]);
    return { ms: performance.now() - start };
  },

  async file() {
    const { load } = await import("@cotree/registry");
    const start = performance.now();
    const data = (await load({ sources: [file] })).get();
    verify(count, (field, key) => data[field][key]);
    return { ms: performance.now() - start };
  },
};

console.log(JSON.stringify((await TASKS[task]()) ?? {}));
