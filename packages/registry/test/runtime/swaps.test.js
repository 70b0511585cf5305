import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Secret, secrets, source, Type } from "../../dist/index.js";
import { sandbox } from "../sandbox.js";

/** Updates a volume as the kubelet does, until it is stopped. */
const KUBELET = `const fs = require("node:fs");
  const end = Date.now() + 60_000;
  for (let version = 1; Date.now() < end; version++) {
    fs.mkdirSync("..v" + version);
    for (const name of ["db.user", "db.password", "token"]) fs.writeFileSync("..v" + version + "/" + name, "" + version);
    fs.symlinkSync("..v" + version, "..next");
    fs.renameSync("..next", "..data");
    fs.rmSync("..v" + (version - 1), { recursive: true });
    if (version === 1) fs.writeSync(1, "started");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, version % 4);
  }`;

test.skipIf(process.platform === "win32")("a volume that is swapped during reloads never mixes versions", async () => {
  const names = ["db.user", "db.password", "token"];
  const box = sandbox(Object.fromEntries(names.map((name) => [`volume/..v0/${name}`, "0"])));
  symlinkSync("..v0", box.path("volume/..data"));
  for (const name of names) symlinkSync(`..data/${name}`, box.path(`volume/${name}`));
  const secret = Secret({ default: "missed" });
  box.define({
    field: "db",
    model: Type.Object({ user: secret, password: secret, token: secret }),
    environ: { T: "token" },
  });
  const config = await box.load({ sources: [secrets("volume")], env: { T_FILE: "volume/token" } });

  const kubelet = spawn(process.execPath, ["-e", KUBELET], { cwd: box.path("volume") });
  const ended = once(kubelet, "exit");
  onTestFinished(() => kubelet.kill() && ended);
  await once(kubelet.stdout, "data");
  const seen = new Set();
  for (let reloads = 0; reloads < 5000 && seen.size < 100; reloads++) {
    // Under such churn a reload may give up, and the old tree stays.
    await config.reload().catch(({ issues }) => expect(issues[0].code).toMatch(/^(unreadable|not-found)$/));
    const { user, password, token } = config.get("db");
    expect([password, token]).toEqual([user, user]);
    seen.add(user);
  }
  expect(seen.size).toBeGreaterThan(1);
  expect(seen).not.toContain("missed");
});

test("files that change while a load waits are read again, a bounded number of times", async () => {
  const box = sandbox({ "a.yaml": "a: 0", "b.yaml": "b: 0" });
  let [reads, writes] = [0, 1];
  function read() {
    if (++reads <= writes) for (const key of ["a", "b"]) box.write(`${key}.yaml`, `${key}: ${reads}`);
    return {};
  }
  const config = await box.load({ sources: ["a.yaml", source({ name: "writer", read }), "b.yaml"] });
  expect([config.get(), reads, box.warnings]).toEqual([{ a: 1, b: 1 }, 2, []]);
  writes = Infinity;
  await config.reload();
  expect([reads, box.warnings]).toEqual([7, [expect.stringContaining("kept changing")]]);
});

test.skipIf(process.platform === "win32")("a link that is swapped between reloads is followed", async () => {
  const box = sandbox({ "r1/c.yaml": "n: 1", "r2/c.yaml": "n: 2" });
  symlinkSync("r1", box.path("current"));
  const config = await box.load({ sources: ["current/c.yaml"] });
  symlinkSync("r2", box.path("next"));
  renameSync(box.path("next"), box.path("current"));
  await config.reload();
  expect(config.explain("n")).toMatchObject({ value: 2, origin: { file: box.path("current/c.yaml") } });
});
