// Each compiler and way of resolving. consumer/mistakes.ts fails to compile if the types are lost.
import { join } from "node:path";
import { root, run, scratch, step, write } from "../harness.mjs";
import { namesOf, subpathsOf } from "../subpaths.mjs";

const RESOLUTIONS = {
  node10: { module: "commonjs", kinds: ["cjs"], isStrictest: true },
  node16: { module: "node16", kinds: ["cjs", "esm"], isStrictest: true },
  nodenext: { module: "nodenext", kinds: ["cjs", "esm"] },
  bundler: { module: "esnext", kinds: ["esm"] },
};

const OLDEST = { folder: join(scratch, "node_modules/typescript-oldest"), resolutions: ["node10", "node16"] };
const USUAL = { folder: join(scratch, "node_modules/typescript"), resolutions: Object.keys(RESOLUTIONS) };
const NEWEST = { folder: join(root, "node_modules/typescript"), resolutions: ["nodenext", "bundler"] };

// Both installs hold the same declarations, and differ only in how those are found.
const COMPILERS = { tarballs: [OLDEST, USUAL, NEWEST], git: [USUAL] };

/** Source that compiles only if each name that a public subpath has at run time has a type, and not `any`. */
function useOfEveryName(project) {
  const isPublic = (subpath) => !subpath.endsWith("/internal");
  const uses = subpathsOf(project)
    .filter(isPublic)
    .flatMap((subpath, index) => [
      `import * as subpath${index} from "${subpath}";`,
      ...namesOf(project, subpath).map((name) => `typed(subpath${index}.${name});`),
    ]);
  return ["declare function typed<T>(value: T & (0 extends 1 & T ? never : unknown)): void;", ...uses].join("\n");
}

function compile(project, kind, tsc, moduleResolution) {
  const { module, isStrictest } = RESOLUTIONS[moduleResolution];
  // Checking typebox's declarations takes ten seconds, so it is done only where they and ours are most likely to fail.
  const skipLibCheck = !(isStrictest && kind === "cjs");
  // No types of Node's: ours must stand alone.
  const options = { module, moduleResolution, target: "es2022", strict: true, types: [], skipLibCheck };
  const compilerOptions = { ...options, declaration: true, outDir: "compiled", skipDefaultLibCheck: true };
  write(project[kind], { "types.json": { compilerOptions, files: ["app.ts", "mistakes.ts", "names.ts"] } });
  run(project[kind], "node", tsc, "--project", "types.json");
}

export function checkTypes(projects) {
  for (const project of projects) {
    const names = useOfEveryName(project);
    for (const kind of ["cjs", "esm"]) write(project[kind], { "names.ts": names });
    for (const { folder, resolutions } of COMPILERS[project.name]) {
      const tsc = join(folder, "bin/tsc");
      const version = run(scratch, "node", tsc, "--version").trim().replace("Version", "TypeScript");
      for (const resolution of resolutions) {
        for (const kind of RESOLUTIONS[resolution].kinds)
          step(`${project.name}: ${version}, ${resolution}, ${kind}`, () => compile(project, kind, tsc, resolution));
      }
    }
  }
}
