import { basename } from "node:path";
import { withConfig } from "@cotree/cli-bridge";
import { explain, type Origin, overlay, override } from "@cotree/registry";
import { allowOrigin, cached, cors, log, type Middleware, serve, server } from "./index.js";

const options = {
  name: "example",
  description: "Starts a server, asks it for its users, shows where its settings came from, and stops.",
  envvar: "APP_CONFIG",
  optionsMap: { "--port": "server.port" },
  onWarning: (warning: string) => console.log(`Warning: ${warning}\n`),
};

const PARTNER = override(cors, { origin: "https://partner.example" });

/** A partner's requests run with another value. No other request sees it. */
const perRequest: Middleware = (request, response, next) =>
  overlay(request.headers["x-tenant"] === "partner" ? PARTNER : [], () => {
    allowOrigin(response);
    next();
  });

function describe(origin: Origin): string {
  if (origin.kind === "file") return `${basename(origin.file)}:${origin.line}`;
  return origin.kind === "default" ? "default" : origin.name;
}

await withConfig(options, async () => {
  const { url, close } = await serve((line) => log("debug", line), perRequest);
  const ask = (tenant: string) =>
    fetch(`${url}/users`, { headers: { authorization: `Bearer ${server.token ?? ""}`, "x-tenant": tenant } });
  try {
    const users: { name: string }[] = JSON.parse(await cached(url, async () => (await ask("guest")).text()));
    console.log("Port:", server.port);
    console.log("Users:", users.map(({ name }) => name).join(", "));

    console.log("\nFour libraries read one tree, and each value knows where it came from:");
    const paths = ["server.port", "server.users.1.name", "server.cors.origin", "server.cors.maxAge"];
    for (const path of [...paths, "log.level", "cache.maxEntrySize"]) {
      const { value = "not set", origin } = explain(path);
      console.log(`  ${path.padEnd(22)}${String(value).padEnd(24)}${describe(origin)}`);
    }

    console.log("\nTwo requests at once, one of them under an overlay:");
    const tenants = ["guest", "partner"];
    for (const [index, { headers }] of (await Promise.all(tenants.map(ask))).entries())
      console.log(`  a ${tenants[index]} is answered for ${headers.get("access-control-allow-origin")}`);
  } finally {
    close();
  }
});
