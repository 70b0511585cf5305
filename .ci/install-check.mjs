// Installs cotree in each supported way, outside the checkout, and tries it with the tools that people use.
// The packages must be built. The install from git takes the last commit.
// Arguments name the jobs to run, as in `jest bundlers`; with none, all run.
import { checkBrowser, checkNext } from "./checks/browser.mjs";
import { checkBundlers } from "./checks/bundlers.mjs";
import { checkContents } from "./checks/contents.mjs";
import { checkJest } from "./checks/jest.mjs";
import { checkOldest } from "./checks/oldest.mjs";
import { checkRunning } from "./checks/running.mjs";
import { checkBun, checkDeno, checkYarn } from "./checks/runtimes.mjs";
import { checkSuites } from "./checks/suites.mjs";
import { checkTypes } from "./checks/types.mjs";
import { checkVite } from "./checks/vite.mjs";
import { checkWine } from "./checks/wine.mjs";
import { checkWorkerd } from "./checks/workerd.mjs";
import { fromGit, fromTarballs, installTools, pack } from "./projects.mjs";

const JOBS = {
  contents: checkContents,
  running: checkRunning,
  types: checkTypes,
  jest: checkJest,
  bundlers: checkBundlers,
  vite: checkVite,
  browser: checkBrowser,
  next: checkNext,
  oldest: checkOldest,
  bun: checkBun,
  deno: checkDeno,
  yarn: checkYarn,
  workerd: checkWorkerd,
  wine: checkWine,
  suites: checkSuites,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
if (!names.every((name) => name in JOBS)) throw new Error(`The jobs are: ${Object.keys(JOBS).join(", ")}`);

installTools();
pack();
const projects = [fromTarballs(), fromGit()];
for (const name of names) JOBS[name](projects);
