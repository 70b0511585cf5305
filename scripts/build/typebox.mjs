// Bundles typebox to do the same with less work. A patch that no longer applies to its code fails the build.
import { readFileSync } from "node:fs";

const TYPEBOX = /[/\\]node_modules[/\\]typebox[/\\].*\.[cm]?js$/;
const NAMESPACES = ["Guard", "Memory", "Settings"];

/** A namespace that an index passes on is bundled whole. Imported from its own file, only what is used of it is. */
const directNamespace = (name) => ({
  name: `importing ${name} from its own file`,
  apply(code) {
    const file = name.toLowerCase();
    const pattern = new RegExp(`^import \\{ ${name} \\} from '(.*/${file})/index\\.mjs';`, "gm");
    return code.replace(pattern, `import * as ${name} from '$1/${file}.mjs';`);
  },
});

/**
 * On Node 20 each result of `{ ...a, ...b }` has a shape of its own, and here every schema is made so. That doubles the
 * time to read a model. `Object.assign` does the same with shared shapes, for any key but `__proto__`.
 */
const sharedShapes = {
  name: "sharing the shapes of schemas",
  apply(code, path) {
    if (!/[/\\]memory[/\\]create\.mjs$/.test(path)) return code;
    const spread = "{ ...left, ...right }";
    return code.replace(spread, `Object.hasOwn(right ?? {}, "__proto__") ? ${spread} : Object.assign({}, left, right)`);
  },
};

/** Jest's jsdom has no `TextEncoder`, and typebox makes one as it is imported. Node's `Buffer` serves there. */
const noEncoder = {
  name: "importing without a TextEncoder",
  apply(code, path) {
    if (!/[/\\]hashing[/\\]hash\.mjs$/.test(path)) return code;
    const encode = 'typeof TextEncoder === "function" ? new TextEncoder().encode(text) : Buffer.from(text)';
    return code.replace("new TextEncoder()", `{ encode: (text) => ${encode} }`);
  },
};

const PATCHES = [...NAMESPACES.map(directNamespace), sharedShapes, noEncoder];

export const typebox = {
  name: "typebox",
  setup({ onLoad, onEnd }) {
    const unused = new Set(PATCHES);
    onLoad({ filter: TYPEBOX }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const patch of PATCHES) {
        const patched = patch.apply(contents, path);
        if (patched !== contents) unused.delete(patch);
        contents = patched;
      }
      return { contents };
    });
    onEnd(({ metafile }) => {
      // Only typebox's main entry leads to all the patched files.
      const imports = Object.values(metafile?.inputs ?? {}).flatMap((input) => input.imports);
      if (!imports.some(({ original, path }) => original === "typebox" && path.includes("node_modules/"))) return null;
      const textOf = ({ name }) => `The patch for ${name} no longer fits typebox; adapt scripts/build/typebox.mjs`;
      return { errors: [...unused].map((patch) => ({ text: textOf(patch) })) };
    });
  },
};
