// Shows that reloads and overlays leave the heap and the open handles flat. Run with --expose-gc.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { define, Instance, onChange, overlay, Secret, Type, withConfig } from "@cotree/registry";

const MOST_GROWTH = 1e6;

const folder = mkdtempSync(join(tmpdir(), "cotree-soak-"));
const file = join(folder, "config.yaml");
const write = (port) => writeFileSync(file, `server: { port: ${port} }\ndb: db.yaml\n`);
writeFileSync(join(folder, "db.yaml"), "url: pg://${.password}@host:${server.port}\npassword: sesame\n");
write(0);

const counts = { started: 0, cleaned: 0, told: 0, refused: 0 };
const server = define({
  field: "server",
  model: Type.Object({
    port: Type.Integer(),
    clock: Instance({ system: { create: () => new Date() } }, { default: { class: "system" } }),
  }),
  onLoad() {
    counts.started++;
    return () => counts.cleaned++;
  },
});
const db = define({ field: "db", model: Type.Object({ url: Type.String(), password: Secret() }) });
onChange(server, () => counts.told++);

async function sample() {
  await sleep(100);
  globalThis.gc();
  return {
    heap: process.memoryUsage().heapUsed,
    handles: process.platform === "win32" ? 0 : readdirSync("/dev/fd").length,
  };
}

/** Samples after a warm-up, and then after each quarter of the rounds. */
async function soak(title, rounds, step) {
  const samples = [];
  let round = 0;
  for (const length of [rounds / 10, ...Array(4).fill(rounds / 4)]) {
    for (const end = round + length; round < end; ) await step(++round);
    samples.push(await sample());
  }
  const isFlat = samples.at(-1).heap - samples[0].heap < MOST_GROWTH && samples.at(-1).handles <= samples[0].handles;
  console.log(`${rounds} ${title}: ${isFlat ? "flat" : "GROWING"}`);
  console.log(`  heap, MB:     ${samples.map(({ heap }) => (heap / 1e6).toFixed(2)).join("  ")}`);
  console.log(`  open handles: ${samples.map(({ handles }) => handles).join("  ")}`);
  if (!isFlat) process.exitCode = 1;
}

await withConfig({ sources: [file], watch: true, onError: () => {} }, async (config) => {
  await soak("reloads", 10_000, async (round) => {
    write(round % 10 === 5 ? "invalid" : round);
    await config.reload().catch(() => counts.refused++);
  });
  await soak("overlays", 1_000_000, (round) =>
    overlay({ server: { port: round } }, async () => {
      await undefined;
      if (!db.url.endsWith(`:${round}`)) throw new Error("the overlay is not seen");
    }),
  );
  await config.close();
});
console.log(counts);
rmSync(folder, { recursive: true });
