// The main entry in Cloudflare's runtime, bundled with the conditions that are usual for Workers.
import { run, step, write } from "../harness.mjs";
import { installTool } from "../projects.mjs";

const BUNDLING = ["--bundle", "--format=esm", "--conditions=workerd,worker,browser", "--external:node:*"];

const configOf = (date) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker", esModule = embed "built/worker.js")],
  bindings = [
    (name = "API_KEY", text = "hunter22"),
    (name = "LIMITS", json = "{ \\"rate\\": 5, \\"$unset\\": 1 }"),
    (name = "SELF", service = "main"),
    (name = "STORE", kvNamespace = "main"),
  ],
  compatibilityDate = "${date}",
))]);`;

export function checkWorkerd(projects) {
  const workerd = installTool("workerd@1", "workerd");
  for (const { name, esm } of projects) {
    step(`${name}: workerd`, () => {
      const [date] = /\d{4}-\d\d-\d\d/.exec(run(esm, workerd, "--version"));
      run(esm, "esbuild", "platform/worker.mjs", ...BUNDLING, "--outfile=built/worker.js");
      write(esm, { "worker.capnp": configOf(date) });
      run(esm, workerd, "test", "worker.capnp");
    });
  }
}
