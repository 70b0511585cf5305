import { verify } from "../workload.js";

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

// What a contender imports is left out. What it loads later, on demand, counts.
export default async ({ contender, count, file }) => {
  const { run } = await contender();
  const [before, start] = [heap(), performance.now()];
  return run(count, file, (read) => {
    verify(count, read);
    const figures = { ms: performance.now() - start, bytes: heap() - before };
    // Used again, so that the collector cannot have taken it.
    verify(1, read);
    return figures;
  });
};
