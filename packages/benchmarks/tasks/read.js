import { timeWarm } from "../clock.js";
import { fieldsOf, PATHS, verify } from "../workload.js";

// Each library reads its keys in a function of its own, written out as a program would have it.
export default async ({ contender, count, file }) => {
  const { run, expression } = await contender();
  return run(count, file, (read, scope) => {
    verify(count, read);
    const sink = { count: 0 };
    const readers = fieldsOf(count).map((field) => {
      const reads = PATHS.map((path) => `if (${expression(field, path)}) sink.count++;`);
      const owner = field in scope ? field : "config";
      return new Function(owner, "sink", `return () => { ${reads.join("\n")} }`)(scope[owner], sink);
    });
    return timeWarm(() => {
      for (const reader of readers) reader();
    }, count * PATHS.length);
  });
};
