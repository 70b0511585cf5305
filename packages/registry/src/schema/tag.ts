import type { Model } from "./model.js";

const tags = new WeakMap<Model, string | undefined>();

/** The key that tells the objects of a union apart: each declares it, with constants of its own. */
export function tagOf(union: Model): string | undefined {
  if (!tags.has(union)) {
    const objects = union.branches.filter((branch) => branch.type === "object");
    const tellsApart = (key: string) => {
      const models = objects.map((branch) => (branch.keys.has(key) ? branch.member(key) : undefined));
      const values = models.flatMap((model) => model?.members ?? []);
      const areConstants = models.every((model) => model?.branches.every((branch) => branch.type === "enum"));
      return areConstants && new Set(values).size === values.length;
    };
    tags.set(union, objects.length > 1 ? [...union.keys].find(tellsApart) : undefined);
  }
  return tags.get(union);
}
