// Runs the manual. On each page, a code block with `title="name"` becomes a file, and each command of a `console`
// block is run in order and must print what the page shows.
import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { etcdServer, hasEtcd } from "../packages/registry/test/etcd-server.js";
import { folder } from "../packages/registry/test/sandbox.js";
import { secretsManager } from "./secrets-manager.js";

const here = import.meta.dirname;
const PAGES = [
  "../README.md",
  "../CONTRIBUTING.md",
  "../packages/registry/README.md",
  "../packages/cli-bridge/README.md",
  ...readdirSync(here).filter((name) => name.endsWith(".md")),
];
const PATH = [join(here, "node_modules/.bin"), dirname(process.execPath), process.env.PATH].join(delimiter);
const read = (page) => readFileSync(join(here, page), "utf8");

function blocksOf(markdown) {
  return Array.from(markdown.matchAll(/^```(\w*)(.*)\n([\s\S]*?)^```$/gm), ([, language, info, content]) => ({
    language,
    content,
    title: /title="(.+?)"/.exec(info)?.[1],
    needsEtcd: info.includes("etcd"),
    // CI builds these, as Next is too large for this test.
    needsNext: info.endsWith(" next"),
    needsAws: info.includes("aws"),
  }));
}

function anchorsOf(page) {
  const headings = Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

/** The programs that `npx` would find are on the PATH. Their scripts do not run through a link to node_modules. */
function output(written, options) {
  const command = written.replace(/^npx /, "");
  return new Promise((resolve) =>
    execFile("/bin/sh", ["-c", `exec 2>&1; ${command}`], options, (_, stdout) => resolve(stdout)),
  );
}

describe.each(PAGES)("%s", (page) => {
  const blocks = blocksOf(read(page));
  const sessions = blocks.filter(({ language }) => language === "console");

  test("links to files and headings that exist, and shows no code that is not run", () => {
    const links = Array.from(read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g), ([, target, anchor]) => [
      target ? join(dirname(page), target) : page,
      anchor,
    ]);
    const leadsNowhere = ([target, anchor]) =>
      !existsSync(join(here, target)) || (anchor && !anchorsOf(target).includes(anchor));
    expect(links.filter(leadsNowhere)).toEqual([]);
    const isUsed = ({ title, needsNext }) =>
      needsNext || blocks.some(({ content }) => title && content.includes(title));
    expect(blocks.filter((block) => /^[jt]s$/.test(block.language) && !isUsed(block))).toEqual([]);
  });

  if (sessions.length === 0) return;
  test("prints what it shows", async () => {
    const { cwd, path, write } = folder();
    symlinkSync(join(here, "node_modules"), path("node_modules"));
    write("package.json", "{}");
    for (const { title, content } of blocks) if (title) write(title, content);
    for (const { content, needsEtcd, needsAws } of sessions.filter((session) => hasEtcd || !session.needsEtcd)) {
      const env = { PATH, HOME: cwd, ...(needsAws && (await secretsManager({ "shop/db": "open sesame" }))) };
      if (needsEtcd) {
        const server = await etcdServer();
        await server.put("/shop/config.yaml", readFileSync(path("config/config.yaml"), "utf8"));
        env.ETCD_ENDPOINTS = server.url;
      }
      for (const [, command, shown] of content.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        expect.soft((await output(command, { cwd, env })).replaceAll(cwd, "/app"), command).toBe(shown);
      }
    }
  });
});

test("the reference names every export, and the errors page every code", async () => {
  const exported = (
    await Promise.all(
      ["", "/define", "/etcd", "/testing", "/node-config"].map((subpath) => import(`@cotree/registry${subpath}`)),
    )
  ).flatMap(Object.keys);
  expect(exported.filter((name) => !new RegExp(`\`${name}\\b`).test(read("api.md")))).toEqual([]);
  const declared = /type IssueCode =([^;]*)/
    .exec(read("../packages/registry/src/errors/issue.ts"))[1]
    .match(/[a-z-]+/g);
  expect(Array.from(read("errors.md").matchAll(/^\| `([a-z-]+)` \|/gm), ([, code]) => code)).toEqual(declared);
});
