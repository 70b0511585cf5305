// A result is used again only when all that it read is the same.
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Instance, Type } from "../../dist/index.js";
import { issues, sandbox } from "../sandbox.js";

function withPlan(files = { "c.yaml": "plan: { seats: 5 }" }) {
  const box = sandbox(files);
  const model = Type.Object({ seats: Type.Integer({ default: 1 }), name: Type.String({ default: "free" }) });
  return { ...box, plan: box.define({ field: "plan", model }) };
}

/** Each makes `bill.total` ten times the plan's seats. */
const READERS = {
  "a transform": (read) => ({
    model: Type.Object({ total: Type.Integer({ default: 10 }) }),
    transform: ({ total }) => ({ total: total * read() }),
  }),
  "a codec": (read) => ({
    model: Type.Object({ total: Type.Decode(Type.Integer({ default: 10 }), (price) => price * read()) }),
  }),
  "a transform of zod": (read) => ({
    model: z.object({
      total: z
        .number()
        .prefault(10)
        .transform((price) => price * read()),
    }),
  }),
  "a merge function": (read) => ({
    model: Type.Object({ total: Type.Integer({ default: 4, merge: (below, above) => (below + above) * read() }) }),
    defaults: { total: 6 },
  }),
};

describe.each(Object.keys(READERS))("%s that reads another handle", (name) => {
  function billing(more) {
    const box = withPlan();
    const runs = [];
    const read = () => runs.push(box.plan.seats) && box.plan.seats;
    return { ...box, runs, bill: box.define({ field: "bill", ...READERS[name](read), ...more }) };
  }

  test("follows overlays and reloads", async () => {
    const { configure, overlay, write, bill } = billing();
    const config = await configure();
    expect([bill.total, overlay({ plan: { seats: 7 } }, () => bill.total), bill.total]).toEqual([50, 70, 50]);
    write("c.yaml", "plan: { seats: 2 }");
    await config.reload();
    expect(bill.total).toBe(20);
  });

  test("if it is lazy, gives each tenant its own value, whoever reads first", async () => {
    const { configure, overlay, bill } = billing({ lazy: true });
    await configure();
    const totals = [3, 4].map((seats) => overlay({ plan: { seats } }, () => bill.total));
    expect([...totals, bill.total]).toEqual([30, 40, 50]);
  });

  test("does not run for an overlay of something else", async () => {
    const { configure, overlay, snapshot, bill, runs } = billing();
    await configure();
    const [before, count] = [snapshot(bill), runs.length];
    expect(overlay({ other: { a: 1 } }, () => snapshot(bill))).toBe(before);
    expect(runs).toHaveLength(count);
  });
});

test("a transform does not run again when only a key that it has not read changes", async () => {
  const { define, configure, overlay, write, plan } = withPlan();
  const seen = [];
  const bill = define({ field: "bill", model: Type.Object({}), transform: (value) => seen.push(plan.seats) && value });
  const config = await configure();
  overlay({ plan: { name: "pro" } }, () => ({ ...bill }));
  write("c.yaml", "plan: { seats: 5, name: team }");
  await config.reload();
  expect(seen).toEqual([5]);
});

test("a refinement judges by the values that are being loaded", async () => {
  const { define, configure, overlay, write, plan } = withPlan({ "c.yaml": "plan: { seats: 5 }\nteam: { size: 4 }" });
  const size = Type.Refine(Type.Integer(), (count) => count <= plan.seats);
  define({ field: "team", model: Type.Object({ size }) });
  const config = await configure();
  const refused = ["invalid-value team.size c.yaml:2:15"];
  expect(await issues(() => overlay({ plan: { seats: 3 } }, () => {}))).toEqual(refused);
  write("c.yaml", "plan: { seats: 2 }\nteam: { size: 4 }");
  expect(await issues(config.reload())).toEqual(refused);
  expect(plan.seats).toBe(5);
});

test("a validate hook runs again when what it has read with get changes", async () => {
  const { define, configure, overlay, get } = sandbox({ "c.yaml": "limits: { most: 9 }" });
  const validate = ({ size }, report) => size > get("limits.most") && report("size", "is too large");
  define({ field: "team", model: Type.Object({ size: Type.Integer({ default: 4 }) }), validate });
  await configure();
  expect(await issues(() => overlay({ limits: { most: 3 } }, () => {}))).toEqual(["invalid-value team.size default"]);
});

test("explain counts as a read", async () => {
  const { define, configure, overlay, explain, write } = withPlan();
  const model = Type.Object({ from: Type.String({ default: "" }) });
  const audit = define({ field: "audit", model, transform: () => ({ from: explain("plan.seats").origin.kind }) });
  const config = await configure();
  expect([audit.from, overlay({ plan: { seats: 5 } }, () => audit.from)]).toEqual(["file", "source"]);
  write("c.yaml", "plan: {}");
  await config.reload();
  expect(audit.from).toBe("default");
});

test("a hook that reads its own handle is a cycle", async () => {
  const { define, load } = sandbox();
  const model = Type.Object({ n: Type.Integer({ default: 1 }) });
  const own = define({ field: "own", model, transform: () => ({ n: own.n }) });
  await expect(load()).rejects.toThrow("is read while its own hooks run");
});

test("an Instance lives on while its own values are the same", async () => {
  const { define, configure, write, plan } = withPlan({ "c.yaml": "store: { class: disk }" });
  const create = () => new Map([["seats", plan.seats]]);
  const cache = define({
    field: "",
    model: Type.Object({ store: Instance({ disk: { model: Type.Object({}), create } }) }),
  });
  const config = await configure();
  const { store } = cache;
  write("c.yaml", "store: { class: disk }\nplan: { seats: 9 }");
  await config.reload();
  expect([plan.seats, cache.store === store]).toEqual([9, true]);
});

test("another order of a record's keys is a change", async () => {
  const { define, configure, onChange, write } = sandbox({ "c.yaml": "web: { routes: { a: 1, b: 2 } }" });
  const web = define({ field: "web", model: Type.Object({ routes: Type.Record(Type.String(), Type.Integer()) }) });
  const config = await configure();
  const heard = [];
  onChange(web, ({ routes }) => heard.push(inspect(routes)));
  write("c.yaml", "web: { routes: { b: 2, a: 1 } }");
  await config.reload();
  expect([Object.keys(web.routes), heard]).toEqual([["b", "a"], ["{ b: 2, a: 1 }"]]);
});
