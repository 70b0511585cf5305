// Compiled, never run. Each `@ts-expect-error` fails the build if its line compiles.
/// <reference lib="esnext.disposable" />
import { type Configuration, configureSync, Duration, define, override, snapshot, Type } from "@cotree/registry";
import { mock, reset } from "@cotree/registry/testing";
import { z } from "zod";

const model = Type.Object({ pool: Type.Object({ max: Type.Integer() }) });

define({ field: "db", model, renamed: { poolSize: "pool.max", limits: "pool" }, removed: { legacy: "use a token" } });
define({ field: "", model, renamed: { database: "db" } });
define({ field: "db", model, renamed: { size: "poolSize", poolSize: "pool.max" } });
define({ field: "db", model, renamed: { auth: "legacy" }, removed: { legacy: "use a token" } });
define({ field: "db", model: z.object({ max: z.int() }), renamed: { size: "max" } });
define({ field: "db", renamed: { size: "any.key" } });
// @ts-expect-error: the model lacks the target
define({ field: "db", model, renamed: { poolSize: "pool.mx" } });
// @ts-expect-error: the same in zod
define({ field: "db", model: z.object({ max: z.int() }), renamed: { size: "mx" } });
// @ts-expect-error: a removed key needs advice
define({ field: "db", model, removed: { legacy: true } });

const own = define({ field: "", model: Type.Object({ port: Type.Integer() }), environ: { PORT: "port" } });
export const ownPort: number = own.port;
// @ts-expect-error: the root shows only its model's keys
own.db;

const debug = define({ field: "debug", model: Type.Boolean({ default: false }) });
const port = define({ field: "port", model: Type.Integer() });
const wait = define({ field: "wait", model: Duration() });
const name = define({ field: "name", model: z.string().nullable() });
export const scalars: [boolean, number, number, number, string | null] = [
  debug(),
  port(),
  snapshot(port),
  wait(),
  name(),
];

export function misreadings(): void {
  // @ts-expect-error: the handle is always truthy
  if (debug) console.log("on");
  // @ts-expect-error: the handle is no number
  if (port === 80) console.log("http");
  // @ts-expect-error: nor does it pass for one
  Math.abs(port);
}

export const config: Configuration = configureSync({
  environ: { PORT: "server.port", HOSTS: { path: "server.hosts", required: true, parse: (text) => text.split(" ") } },
});
// @ts-expect-error: the long form needs a path
configureSync({ environ: { PORT: { required: true } } });

export async function mocking(): Promise<void> {
  using _ = mock([override(own, { port: 0 }), override(debug, true)]);
  const restore: () => void = mock({ db: { pool: { max: 1 } } });
  restore();
  // @ts-expect-error: a value of the wrong type
  mock(override(port, "eighty"));
  await reset();
}
