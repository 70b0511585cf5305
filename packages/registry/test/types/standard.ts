// Compiled, never run. Each `@ts-expect-error` fails the build if its line compiles.
import { define, Instance, override, snapshot, Type } from "@cotree/registry";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Expected = { readonly size: number; readonly pool: { readonly tags: readonly string[] } };
const gives = <Actual>(_: Actual, ...mismatch: Same<Actual, Expected> extends true ? [] : [never]) => mismatch;

const size = (word: string) => word.length;
const ofZod = z.object({ size: z.string().transform(size), pool: z.object({ tags: z.string().array().default([]) }) });
const ofValibot = toStandardJsonSchema(
  v.object({
    size: v.pipe(v.string(), v.transform(size)),
    pool: v.object({ tags: v.optional(v.array(v.string()), []) }),
  }),
);
const ofArkType = type({ size: type("string").pipe(size), pool: { tags: type("string[]").default(() => []) } });

const a = define({ field: "a", model: ofZod, environ: { TAGS: "pool.tags" }, flags: { "--size": "size" } });
const b = define({
  field: "b",
  model: ofValibot,
  environ: { TAGS: "pool.tags" },
  onLoad: (value) => void gives(value),
});
const c = define({ field: "c", model: ofArkType, environ: { TAGS: "pool.tags" }, defaults: { size: "abc" } });
gives(snapshot(a));
gives(snapshot(b));
gives(snapshot(c));
gives(snapshot(define({ field: "d", model: z.toJSONSchema(ofZod, { io: "input" }) })));

override(a, { size: "abc", pool: { tags: { $append: ["x"] } } });
override(b, { size: "abc" });
override(c, { size: "abc" });
// @ts-expect-error an override is written as the input is
override(a, { size: 3 });
// @ts-expect-error
override(b, { size: 3 });
// @ts-expect-error
override(c, { size: 3 });
// @ts-expect-error the model has no such key
define({ field: "a", model: ofZod, environ: { TAGS: "pool.tag" } });
// @ts-expect-error
define({ field: "b", model: ofValibot, flags: { "--size": "sise" } });
// @ts-expect-error
define({ field: "c", model: ofArkType, environ: { TAGS: "tags" } });

Type.Object({ sized: Instance({ plain: { model: ofZod, create: (options) => options.size.toFixed() } }) });
