// What stays of a file when `save` writes it anew.
import { chmodSync, chownSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../sandbox.js";

const [OLD, NEW] = ["# The old content\n", "a: 1\n"];
const isUnix = process.platform !== "win32";
const isRoot = process.getuid?.() === 0;

/**
 * A folder with `etc/c.yaml`. `save` runs in a process of its own: `before` first, which may replace functions of `fs`,
 * and `loaded` once all of cotree is in memory.
 */
function saving({ before = "", loaded = "" } = {}) {
  const place = project({
    "etc/c.yaml": OLD,
    "save.cjs": `const fs = require("node:fs");
      const fail = (code) => { throw Object.assign(new Error(code), { code }); };
      ${before}
      require("@cotree/registry").load({ sources: [{ a: 1 }] }).then((config) => {
        config.dump();
        ${loaded}
        return config.save(process.argv[2]);
      }).catch((error) => console.log(error.message));`,
  });
  return {
    ...place,
    file: place.path("etc/c.yaml"),
    save: (name = "etc/c.yaml", ...flags) =>
      place.node([...flags, "save.cjs", name], { env: { TMPDIR: place.cwd } }).stdout,
    read: (name = "etc/c.yaml") => readFileSync(place.path(name), "utf8"),
    names: () => readdirSync(place.path("etc")),
  };
}

test.skipIf(!isRoot)("the owner, the group and the mode stay, by a rename", () => {
  const { file, save, read } = saving();
  chownSync(file, 1234, 2345);
  chmodSync(file, 0o640);
  const { ino } = statSync(file);
  expect([save(), read()]).toEqual(["", NEW]);
  expect(statSync(file)).toMatchObject({
    uid: 1234,
    gid: 2345,
    mode: 0o100640,
    ino: expect.toSatisfy((now) => now !== ino),
  });
});

test.skipIf(!isRoot).each([0o755, 0o777])(
  "another user's file, in a folder of mode %i, is written in place",
  (mode) => {
    const { cwd, path, file, save, read, names } = saving({ loaded: "process.setuid(1234);" });
    chmodSync(cwd, 0o777);
    chmodSync(path("etc"), mode);
    expect([save(), read()]).toEqual([expect.stringContaining("EACCES"), OLD]);
    chmodSync(file, 0o666);
    expect([save(), read(), statSync(file).uid, names()]).toEqual(["", NEW, 0, ["c.yaml"]]);
  },
);

test("hard links stay together", () => {
  const { path, file, save, read, names } = saving();
  linkSync(file, path("twin.yaml"));
  expect([save(), read("twin.yaml"), names()]).toEqual(["", NEW, ["c.yaml"]]);
});

test.skipIf(!isUnix)("a dangling link gets its file, and a loop is an error", () => {
  const { path, save, read } = saving();
  symlinkSync("etc/new.yaml", path("link.yaml"));
  symlinkSync("loop.yaml", path("loop.yaml"));
  expect([save("link.yaml"), read("etc/new.yaml"), lstatSync(path("link.yaml")).isSymbolicLink()]).toEqual([
    "",
    NEW,
    true,
  ]);
  expect(save("loop.yaml")).toContain("ELOOP");
});

test("a read-only file is refused", () => {
  const { file, save, read } = saving();
  chmodSync(file, 0o444);
  expect([save(), read()]).toEqual([expect.stringContaining("read-only"), OLD]);
});

const MOUNTED = 'fs.renameSync = () => fail("EBUSY");';

test("a file that is mounted by itself is written in place", () => {
  const { save, read, names } = saving({ before: MOUNTED });
  expect([save(), read(), names()]).toEqual(["", NEW, ["c.yaml"]]);
});

test("if that fails half-way the old content is put back, or else the error names its copy", () => {
  const failing = (times) =>
    saving({
      before: `${MOUNTED} let n = 0; const cut = fs.ftruncateSync; fs.ftruncateSync = (...all) => n++ < ${times} ? fail("EIO") : cut(...all);`,
    });
  const [once, always] = [failing(1), failing(2)];
  expect([once.save(), once.read(), once.names()]).toEqual([expect.stringContaining("EIO"), OLD, ["c.yaml"]]);
  const [, copy] = /its old content is in .*?(\.c\.yaml\.\w+\.bak)/.exec(always.save());
  expect(always.read(`etc/${copy}`)).toBe(OLD);
});

test("on Windows, a rename is tried again while something has the file open", () => {
  const { file, save, read } = saving({
    before:
      'const rename = fs.renameSync, codes = ["EPERM", "EBUSY", "EACCES"]; fs.renameSync = (...all) => codes.length ? fail(codes.pop()) : rename(...all);',
    loaded: 'Object.defineProperty(process, "platform", { value: "win32" });',
  });
  const { ino } = statSync(file);
  expect([save(), read(), statSync(file).ino === ino]).toEqual(["", NEW, false]);
});

test.skipIf(!isUnix).each(["etc/*", "etc/c.yaml"])(
  "it works under Node's permission model, with the right to write %s",
  (allowed) => {
    const { path, file, save, read } = saving();
    const permission = ["--permission", "--experimental-permission"].find((flag) =>
      process.allowedNodeEnvironmentFlags.has(flag),
    );
    chmodSync(file, 0o664);
    const output = save("etc/c.yaml", permission, "--allow-fs-read=*", `--allow-fs-write=${path(allowed)}`);
    expect([output, read(), statSync(file).mode & 0o777]).toEqual(["", NEW, 0o664]);
  },
);
