// The test's thread loads, and a worker only reads.
import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { configure } from "@cotree/registry";

const withPort = (port) => configure({ sources: [{ server: { port } }], env: { API_KEY: "hunter22" } });

test("a worker thread has the values and their secrecy, hears of new ones, and ends by itself", async () => {
  await withPort(1);
  const worker = new Worker(new URL("thread.mjs", import.meta.url));
  const exit = once(worker, "exit");
  assert.deepEqual(await once(worker, "message"), [[1, "hunter22", "[secret]"]]);
  const [change] = await Promise.all([once(worker, "message"), withPort(2)]);
  assert.deepEqual(change, [2]);
  assert.deepEqual(await exit, [0]);
});
