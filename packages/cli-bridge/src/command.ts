import { fail } from "./terminal/failure.js";
import { exit } from "./terminal/terminal.js";
import { runTool } from "./tool/tool.js";

await runTool(process.argv.slice(2)).then(exit, fail);
