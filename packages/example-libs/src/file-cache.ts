import { createHash } from "node:crypto";
import { mkdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { define, snapshot } from "@cotree/registry";
import { z } from "zod";

/** The cache's slice. Its model is written in zod, where `meta` names a value kind. */
export const cache = define({
  field: "cache",
  model: z.object({
    directory: z.string().meta({ "x-kind": "path", default: ".cache", description: "Where entries are kept" }),
    ttl: z.number().meta({ "x-kind": "duration", default: "5m", description: "How long an entry stays fresh" }),
    maxEntrySize: z
      .number()
      .meta({ "x-kind": "byte-size", default: "1 MiB", description: "Larger results are not kept" }),
  }),
  environ: { CACHE_DIR: "directory" },
  renamed: { maxSize: "maxEntrySize" },
});

/** The text kept under `key`, or else what `compute` gives. */
export async function cached(key: string, compute: () => Promise<string>): Promise<string> {
  // One snapshot, so that a reload between the awaits cannot mix two configurations.
  const { directory, ttl, maxEntrySize } = snapshot(cache);
  const file = join(directory, createHash("sha256").update(key).digest("hex"));
  const stats = await stat(file).catch(() => undefined);
  if (stats && Math.max(0, Date.now() - stats.mtimeMs) < ttl) return readFile(file, "utf8");

  const text = await compute();
  if (Buffer.byteLength(text) <= maxEntrySize) {
    await mkdir(directory, { recursive: true });
    await writeFile(file, text);
  }
  return text;
}
