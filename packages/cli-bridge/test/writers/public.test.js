import { expect, test } from "vitest";
import { program } from "../program.js";

const LIBRARY = `import { define, Type } from "@cotree/registry/define";
  const text = (marks) => Type.String({ default: "x", ...marks });
  define({ field: "web", model: Type.Object({
    api: text({ public: true }),
    theme: Type.Object({ tint: text() }, { public: true }),
    tags: Type.Array(Type.String({ public: true }), { default: [] }),
    inner: text(),
  }) });
  export const [mail, server] = [];`;

test("help and docs mark the public keys, and no other", () => {
  const { cotree, run } = program({ files: { "libraries.mjs": LIBRARY }, options: "optionsMap: {}" });
  for (const { stdout } of [run(["--help"]), cotree(["docs"])]) {
    const marked = stdout.split("web.").filter((entry) => entry.includes("public"));
    expect(marked.map((entry) => /^[\w.]+/.exec(entry)[0])).toEqual(["api", "theme.tint", "tags"]);
  }
});
