import { once } from "node:events";
import { closeSync, mkdirSync, openSync, renameSync, rmSync, symlinkSync, writeSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { dotenv, file, Instance, secrets, source, Type } from "../../dist/index.js";
import { application, issues, project, sandbox } from "../sandbox.js";

const port = (number) => `server: { port: ${number} }`;

describe("reload", () => {
  test("keeps what is unchanged, and tells only of what is not", async () => {
    const box = application({ "c.yaml": port(1) });
    const seen = [];
    const Clock = Instance({ real: { create: () => ({}) } }, { default: { class: "real" } });
    const model = Type.Object({ clock: Clock, n: Type.Integer({ default: 0 }) });
    const time = box.define({
      field: "time",
      model,
      onLoad: ({ n }) => seen.push(`load ${n}`) && (() => seen.push(`clean ${n}`)),
    });
    box.onChange(box.server, () => {
      throw new Error("boom");
    });
    box.onChange(box.server, (next, previous) => seen.push(`${previous.port}>${next.port}>${box.server.port}`));
    box.onChange(box.server, () => seen.push("cancelled"))();
    box.onChange(box.db, () => seen.push("db"));
    const config = await box.configure();
    const [db, server, { clock }] = [box.db, box.server, time].map(box.snapshot);
    for (const content of [port(2), `${port(2)}\ntime: { n: 1 }`]) {
      box.write("c.yaml", content);
      await config.reload();
    }
    expect(seen).toEqual(["load 0", "1>2>2", "clean 0", "load 1"]);
    expect([box.snapshot(box.db) === db, time.clock === clock, server.port]).toEqual([true, true, 1]);
    expect(box.errors).toMatchObject([{ issues: [{ code: "hook", path: "server" }] }]);
  });

  test("is undone when an onLoad fails, and work that a hook starts follows later reloads", async () => {
    const box = sandbox({ "c.yaml": "it: { n: 1 }" });
    const seen = [];
    let later;
    const it = box.define({
      field: "it",
      async onLoad({ n }) {
        if (n === 2) throw new Error("boom");
        seen.push(it.n);
        if (n === 3) later = sleep(50).then(() => it.n);
      },
    });
    const config = await box.configure();
    const reloadWith = (n) => box.write("c.yaml", `it: { n: ${n} }`) ?? config.reload();
    expect([await issues(reloadWith(2)), it.n]).toEqual([["hook it default"], 1]);
    await reloadWith(3);
    await reloadWith(4);
    expect([seen, await later]).toEqual([[1, 1, 3, 4], 4]);
  });

  test("overlapping calls end on the newest data", async () => {
    const box = application();
    const answers = [];
    const remote = source({
      name: "remote",
      read: () => (answers.length === 0 ? answers.push(0) && {} : new Promise((resolve) => answers.push(resolve))),
    });
    const config = await box.load({ sources: [remote] });
    const [older, newer] = [config.reload(), config.reload()];
    answers[2]({ server: { port: 2 } });
    await newer;
    answers[1]({ server: { port: 1 } });
    await older;
    expect(config.get("server.port")).toBe(2);
  });

  test("open overlays follow, or keep their last good tree if they no longer fit", async () => {
    const box = application({ "c.yaml": port(1) });
    const model = Type.Object({ low: Type.Integer({ default: 0 }), high: Type.Integer({ default: 9 }) });
    box.define({ field: "range", model, validate: ({ low, high }, report) => low > high && report("low", "too high") });
    await box.withConfig({}, (config) =>
      box.overlay({ range: { low: 5 } }, async () => {
        box.write("c.yaml", port(2));
        await config.reload();
        expect([box.server.port, box.get("range.low")]).toEqual([2, 5]);
        box.write("c.yaml", `${port(3)}\nrange: { high: 1 }`);
        await config.reload();
        expect([box.server.port, box.get("range.high"), config.get("server.port"), box.errors.length]).toEqual([
          2, 9, 3, 1,
        ]);
      }),
    );
  });

  test("a lazy slice is checked once it is in use", async () => {
    const box = sandbox({ "c.yaml": "it: { n: 1 }" });
    box.define({ field: "it", lazy: true, model: Type.Object({ n: Type.Integer() }) });
    const [unused, used] = [await box.load(), await box.load()];
    used.get("it");
    box.write("c.yaml", "it: { n: x }");
    await unused.reload();
    expect(await issues(used.reload())).toEqual(["invalid-value it.n c.yaml:1:10"]);
  });

  test("no request sees a mixed or invalid tree through 200 reloads, a third of them invalid", async () => {
    const box = application({ "c.yaml": `${port(0)}\ndb: db.yaml`, "db.yaml": "url: '0'" });
    box.define({
      field: "slow",
      model: Type.Object({ n: Type.Integer({ default: 0 }) }),
      onLoad: () => sleep(1).then(() => {}),
    });
    await box.withConfig({}, async (config) => {
      const listener = createServer((_, response) =>
        box.overlay({ server: { host: "h" } }, async () => {
          await sleep(1);
          response.end(JSON.stringify([box.server.port, box.db.url]));
        }),
      );
      onTestFinished(() => listener.close().closeAllConnections());
      await once(listener.listen(0, "127.0.0.1"), "listening");
      const ask = async () => (await fetch(`http://127.0.0.1:${listener.address().port}`)).json();
      const answers = [];
      let refused = 0;
      for (let round = 1; round <= 200; round++) {
        const asking = Promise.all([ask(), ask(), sleep(1).then(ask)]);
        box.write("c.yaml", `${port(round)}\ndb: db.yaml\nslow: { n: ${round} }`);
        box.write("db.yaml", `url: '${round}'\npool: { size: ${round % 3 === 0 ? "x" : 1} }`);
        await config.reload().catch(() => refused++);
        answers.push(...(await asking));
      }
      expect(answers.filter(([number, url]) => String(number) !== url || (number > 0 && number % 3 === 0))).toEqual([]);
      expect([refused, box.server.port]).toEqual([66, 200]);
      expect(new Set(answers.map(([number]) => number)).size).toBeGreaterThan(60);
    });
  });
});

describe("watch", () => {
  test.each([
    ["an embedded file", { "c.yaml": "server: s/s.yaml", "s/s.yaml": "port: 1" }, {}, "s/s.yaml", "port: 2"],
    ["an extended file", { "c.yaml": "$extends: b.yaml", "b.yaml": port(1) }, {}, "b.yaml", port(2)],
    ["${file:}", { "c.yaml": port("'${file:p}'"), p: "1" }, {}, "p", "2"],
    ["VAR_FILE", { p: "1" }, { env: { APP_PORT_FILE: "p" } }, "p", "2"],
    [".env", { ".env": "APP_PORT=1" }, { sources: [dotenv(".env")] }, ".env", "APP_PORT=2"],
    ["a new file in a directory", { "d/1.yaml": port(1) }, { sources: ["d"] }, "d/2.yaml", port(2)],
    ["a new secret", { "s/db.url": "u" }, { sources: [secrets("s")] }, "s/server.port", "2"],
    [
      "an optional file that appears with its directory",
      {},
      { sources: [file("a/b/c.yaml", { optional: true })] },
      "a/b/c.yaml",
      port(2),
    ],
    ["a large file", { "c.yaml": `${port(1)}\n#${"x".repeat(1e5)}` }, {}, "c.yaml", `${port(2)}\n##${"x".repeat(1e5)}`],
  ])("follows %s", async (_, files, options, name, content) => {
    const box = application(files);
    await box.configure({ ...options, watch: true });
    box.write(name, content);
    await expect.poll(() => box.server.port).toBe(2);
  });

  test("survives every way of saving, and takes no half-saved state", async () => {
    const box = application({ "m/..v1/c.yaml": port(1), "m/..v2/c.yaml": port(2) });
    const path = box.path("m/c.yaml");
    symlinkSync("..v1", box.path("m/..data"));
    symlinkSync("..data/c.yaml", path);
    const seen = [];
    box.onChange(box.server, (next) => seen.push(next.port));
    await box.configure({ sources: [path], watch: true });
    const saves = [
      () => {
        symlinkSync("..v2", box.path("m/..data_tmp"));
        renameSync(box.path("m/..data_tmp"), box.path("m/..data"));
        rmSync(box.path("m/..v1"), { recursive: true });
      },
      (content) => box.write("m/draft", content) ?? renameSync(box.path("m/draft"), path),
      async (content) => {
        const descriptor = openSync(path, "w");
        await sleep(150);
        writeSync(descriptor, content);
        closeSync(descriptor);
      },
      async (content) => {
        rmSync(box.path("m"), { recursive: true });
        await sleep(150);
        mkdirSync(box.path("m"));
        box.write("m/c.yaml", content);
      },
      (content) => box.write("m/c.yaml", content),
    ];
    for (const [index, save] of saves.entries()) {
      await save(port(index + 2));
      await expect.poll(() => box.server.port).toBe(index + 2);
    }
    expect([seen, box.errors]).toEqual([[2, 3, 4, 5, 6], []]);
  });

  test("a bad edit goes to onError, and the file that it lacked is awaited", async () => {
    const box = application({ "c.yaml": port(1) });
    await box.configure({ watch: true });
    box.write("c.yaml", "server: new.yaml");
    await expect.poll(() => box.errors).toHaveLength(1);
    expect(box.server.port).toBe(1);
    box.write("new.yaml", "port: 2");
    await expect.poll(() => box.server.port).toBe(2);
    expect(box.errors).toHaveLength(1);
  });

  test("a source is watched from before its first read, retried when it fails, and released", async () => {
    const box = application();
    let [reads, stops, changed] = [0, 0, undefined];
    const remote = source({
      name: "remote",
      read() {
        if (++reads === 1) changed();
        if (reads === 2) throw new Error("down");
        return { server: { port: reads } };
      },
      watch(notify) {
        changed = notify;
        return () => stops++;
      },
    });
    const config = await box.configure({ sources: [remote], watch: true });
    await expect.poll(() => box.server.port).toBe(3);
    await config.close();
    changed();
    await sleep(50);
    expect([reads, stops, box.errors.length]).toEqual([3, 1, 1]);
  });

  test("never keeps the process alive, and close() releases its handles", () => {
    const { node } = project({
      "c.yaml": "a: 1",
      "main.mjs": `import { createHook } from "node:async_hooks";
        import { setTimeout as sleep } from "node:timers/promises";
        import { load } from "@cotree/registry";
        const open = new Set();
        createHook({ init: (id, type) => ["FSEVENTWRAP", "Timeout"].includes(type) && open.add(id), destroy: (id) => open.delete(id) }).enable();
        const config = await load({ sources: ["c.yaml"], watch: true });
        const before = open.size;
        await config.close();
        await sleep(20);
        await new Promise(setImmediate);
        await new Promise(setImmediate);
        console.log(before, open.size);
        await load({ sources: ["c.yaml"], watch: true });`,
    });
    expect(node(["main.mjs"])).toMatchObject({ status: 0, stdout: "2 0\n" });
  });
});
