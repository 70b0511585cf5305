import { Duration, define, Instance, Path, Secret, Type } from "@cotree/registry";

const User = Type.Object({ name: Type.String(), admin: Type.Boolean({ default: false }) });

export const server = define({
  field: "server",
  model: Type.Object({
    port: Type.Integer({ default: 8080, maximum: 65535, description: "Port to listen on" }),
    host: Type.String({
      default: "localhost",
      description: `A | <b>*name*</b>\n# port: 1\x1b[2J ${"and a long tail ".repeat(8)}`,
    }),
    debug: Type.Boolean({ default: false }),
    offset: Type.Number({ default: 1 }),
    maxFiles: Type.Integer({ default: 100 }),
    level: Type.Enum(["debug", "info"], { default: "info" }),
    banner: Type.String({ default: "${HOME}: no" }),
    tags: Type.Array(Type.String(), { default: ["base"], merge: "append" }),
    names: Type.Array(Type.String(), { default: [] }),
    limits: Type.Record(Type.String(), Type.Integer(), { default: {} }),
    users: Type.Array(User, { default: [] }),
    peers: Type.Array(User, { default: [], examples: [[{ name: "from-example" }]] }),
  }),
  environ: { APP_PORT: "port" },
});

export const db = define({
  field: "acme.db",
  model: Type.Object({
    url: Type.String({ description: "Where the database is" }),
    password: Secret({ default: "default-secret" }),
    dir: Path({ default: "data" }),
    pool: Type.Object({ size: Type.Integer({ default: 5 }), idle: Duration({ default: "30s" }) }),
    tls: Type.Optional(Type.Object({ cert: Type.String() }, { description: "Leave out for plain text" })),
    replicas: Type.Record(Type.String(), Type.Object({ weight: Type.Integer({ default: 3 }) })),
    store: Instance(
      {
        disk: { model: Type.Object({ root: Type.String() }), create: () => ({}) },
        s3: { model: Type.Object({ bucket: Type.String({ default: "b" }) }), create: () => ({}) },
      },
      { default: { class: "s3" } },
    ),
  }),
  defaults: { pool: { size: 7 } },
  environ: { DB_URL: "url", DB_PASSWORD: "password" },
  flags: { "--db-url": "url" },
});

export const mail = define({
  field: "mail",
  lazy: true,
  model: Type.Object({ to: Type.String(), port: Type.Integer({ default: 25 }) }),
});
