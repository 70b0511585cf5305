import { Duration, define, Path, Secret, Type } from "@cotree/registry";

const text = Type.Optional(Type.String());

/** A library with renamed and removed keys, for the commands that review a change. */
export const shop = {
  field: "shop",
  renamed: { poolSize: "pool.max", title: "name", "pool.wait": "idle" },
  removed: { legacy: "drop it" },
  environ: { TOKEN: "token" },
  model: Type.Object({
    port: Type.Integer({ default: 80, restart: true }),
    name: text,
    url: text,
    token: Type.Optional(Secret()),
    idle: Duration({ default: "1m" }),
    data: Type.Optional(Path()),
    tags: Type.Array(Type.String(), { default: ["a"], merge: "append" }),
    users: Type.Optional(Type.Array(Type.Object({ name: Type.String(), password: Type.Optional(Secret()) }))),
    pool: Type.Object({ max: Type.Integer({ default: 1 }), min: Type.Integer({ default: 0 }) }),
  }),
};

/** Defines it under each of the fields. */
export const defineShops = (fields, registry = { define }) =>
  fields.map((field) => registry.define({ ...shop, field }));
