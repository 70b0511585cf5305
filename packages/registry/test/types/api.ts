// Compiled, never run. Each `@ts-expect-error` fails the build if its line compiles.
import {
  ByteSize,
  Duration,
  define,
  definitions,
  get,
  Instance,
  type Options,
  onChange,
  overlay,
  override,
  Path,
  Secret,
  snapshot,
  Type,
  withConfig,
} from "@cotree/registry";
import { Type as Legacy } from "@sinclair/typebox";
import Own from "typebox";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

class Clock {
  #at = 0;
  now() {
    return this.#at;
  }
}

const model = Type.Object({
  port: Type.Integer({ default: 8080 }),
  level: Type.Enum(["debug", "info"]),
  token: Type.Optional(Secret()),
  dir: Path(),
  ttl: Duration({ default: "1m" }),
  sizes: Type.Record(Type.String(), ByteSize()),
  pool: Type.Object({ size: Type.Integer() }),
  users: Type.Array(Type.Object({ name: Type.String() })),
  url: Type.Decode(Type.String(), (text) => new URL(text)),
  clock: Instance({
    real: { create: () => new Clock() },
    frozen: {
      model: Type.Object({ at: Duration() }),
      create({ at }) {
        is<number>()(at);
        return new Clock();
      },
    },
  }),
});

export const server = define({
  field: "server",
  model,
  environ: {
    PORT: "port",
    SIZE: "pool.size",
    BIG: "sizes.big",
    NAME: "users.0.name",
    AT: "clock.at",
    TTL: { path: "ttl", required: true },
  },
  flags: { "--level": "level" },
  defaults: { pool: { size: 1 }, ttl: "5s" },
  transform: (value) => ({ ...value, ttl: value.ttl * 2 }),
  validate: ({ port }, report) => (port === 1 ? report("port", "is taken") : undefined),
  onLoad:
    ({ clock }) =>
    () =>
      clock.now(),
});

is<number>()(server.port);
is<"debug" | "info">()(server.level);
is<string | undefined>()(server.token);
is<string>()(server.dir);
is<number>()(server.ttl);
is<number | undefined>()(server.sizes.any);
is<readonly { readonly name: string }[]>()(server.users);
is<URL>()(server.url);
is<Clock>()(server.clock);
is<number>()(snapshot(server).pool.size);
is<string>()(
  overlay(
    override(server, { ttl: "1s", users: { $append: [{ name: "a" }] }, clock: { class: "frozen", at: 1 } }),
    () => server.dir,
  ),
);
is<Promise<number>>()(withConfig(async () => server.port));
is<unknown>()(get("a.b"));
export const retries: number = get("a.b", 3);
onChange(server, (next, previous) => is<number>()(next.port - previous.port));

// @ts-expect-error: a wrong key
server.prot;
// @ts-expect-error: a write to a handle
server.port = 1;
// @ts-expect-error: a write further down
server.pool.size = 1;
// @ts-expect-error: a write to a list
server.users.push({ name: "a" });
// @ts-expect-error: a wrong environ path
define({ field: "x", model, environ: { SIZE: "pool.sise" } });
// @ts-expect-error: a wrong environ path in the long form
define({ field: "x", model, environ: { PORT: { path: "prot" } } });
// @ts-expect-error: a wrong flag path
define({ field: "x", model, flags: { "--port": "prot" } });
// @ts-expect-error: a default of the wrong type
define({ field: "x", model, defaults: { port: "80" } });
// @ts-expect-error: an override of the wrong type
override(server, { port: "80" });
// @ts-expect-error: an override of a wrong key
override(server, { prot: 80 });
// @ts-expect-error: an implementation that does not exist
override(server, { clock: { class: "fake" } });

is<unknown>()(define({ field: "free", environ: { A: "any.path" } }).anything);
is<unknown>()(definitions("defs.yaml").map((entry) => define(entry))[0]?.anything);
is<number>()(define({ field: "own", model: Own.Object({ n: Own.Integer() }), environ: { N: "n" } }).n);
is<string>()(
  define({
    field: "plain",
    model: { type: "object", properties: { s: { type: "string" } }, required: ["s"] },
    environ: { S: "s" },
  }).s,
);

const legacy = define({
  field: "legacy",
  model: Legacy.Object({
    n: Legacy.Optional(Legacy.Integer()),
    days: Legacy.Array(
      Legacy.Transform(Legacy.String())
        .Decode((text) => new Date(text))
        .Encode(String),
    ),
  }),
  environ: { N: "n" },
});
is<number | undefined>()(legacy.n);
is<readonly Date[]>()(legacy.days);

const Node = Type.Cyclic({ Node: Type.Object({ n: Type.Integer(), next: Type.Optional(Type.Ref("Node")) }) }, "Node");
is<number | undefined>()(define({ field: "node", model: Node, environ: { N: "next.next.n" } }).next?.next?.n);
is<string>()(get<string>("a.b"));
// @ts-expect-error: a type must be named, and is never guessed from the use
export const guessed: number = get("a.b");

// A function that is given options reads their variables as text. Those of a Worker may be anything.
export const stageOf = (options: Options): string | undefined => options.env?.STAGE;
declare const bindings: { readonly FLAGS: { readonly beta: boolean } };
export const ofWorker: Options<typeof bindings> = { env: bindings };
await withConfig(ofWorker, () => withConfig({ env: bindings }, () => {}));
