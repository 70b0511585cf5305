// Bundles typebox to do the same with less work. A change that finds nothing to apply to does nothing.
import { readFileSync } from "node:fs";
import { transform } from "esbuild";

const TYPEBOX = /[/\\]typebox[/\\]build[/\\].*\.mjs$/;

/** A namespace that an index passes on is bundled whole. Imported from its own file, only what is used of it is. */
const withDirectNamespaces = (code) =>
  code.replace(
    /^import \{ (Guard|Memory|Settings) \} from '(.*\/(?:guard|memory|settings))\/index\.mjs';/gm,
    (_, name, folder) => `import * as ${name} from '${folder}/${name.toLowerCase()}.mjs';`,
  );

export const typebox = {
  name: "typebox",
  setup({ onLoad }) {
    onLoad({ filter: TYPEBOX }, async ({ path }) => {
      const contents = withDirectNamespaces(readFileSync(path, "utf8"));
      if (!/[/\\]memory[/\\]create\.mjs$/.test(path)) return { contents };
      // V8 gives each result of `{ ...a, ...b }` a shape of its own, and here every schema is made so. That doubles the
      // time to read a model. The objects from esbuild's helper for old engines share their shapes.
      return { contents: (await transform(contents, { supported: { "object-rest-spread": false } })).code };
    });
  },
};
