import { timeWarm } from "../clock.js";

// The peers' best case: one key, read over and over.
export default async ({ contender, count, file }) => {
  const { run, expression } = await contender();
  return run(count, file, (_, scope) => {
    const owner = "lib7" in scope ? "lib7" : "config";
    const loop = `let sum = 0; for (let i = 0; i < 1000; i++) sum += ${expression("lib7", "port")}; return sum;`;
    return timeWarm(new Function(owner, `return () => { ${loop} }`)(scope[owner]), 1000);
  });
};
