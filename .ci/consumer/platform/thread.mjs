// The worker of threads.test.mjs.
import { parentPort } from "node:worker_threads";
import { current, define, onChange, Secret, Type } from "@cotree/registry";

const model = Type.Object({ port: Type.Integer({ default: 0 }), key: Secret() });
const server = define({ field: "server", model, environ: { API_KEY: "key" } });

const alive = setInterval(() => {}, 1000);
onChange(server, ({ port }) => {
  parentPort.postMessage(port);
  clearInterval(alive);
});
parentPort.postMessage([server.port, server.key, current().dump().server.key]);
