// A Cloudflare Worker. `workerd test` calls its `test`.
import assert from "node:assert/strict";
import { ConfigError, configure, define, overlay, override, Secret, Type, text, withConfig } from "@cotree/registry";
import { define as defineAnywhere } from "@cotree/registry/define";

const ports = [];
const server = define({
  field: "server",
  model: Type.Object({ port: Type.Integer(), host: Type.String({ format: "hostname" }), key: Secret() }),
  environ: { API_KEY: "key" },
  onLoad: ({ port }) => void ports.push(port),
});

const host = defineAnywhere({
  field: "host",
  model: Type.Object({ limits: Type.Record(Type.String(), Type.Integer()), store: Type.Unknown() }),
  environ: { LIMITS: "limits", STORE: "store" },
});

const sources = [
  text("lab: &host example.com\nserver: { host: *host }"),
  text("[server]\nport = 80", "toml"),
  text('{ "url": "${server.host}:${server.port}" }', "json"),
];

export default {
  async test(_, env) {
    const config = await configure({ env, sources });
    assert.deepEqual([config.get("url"), server.key, ports], ["example.com:80", "hunter22", [80]]);
    assert.deepEqual(host.limits, { rate: 5, $unset: 1 });
    assert.equal(host.store, env.STORE);
    assert.doesNotMatch(JSON.stringify(config.dump()), /hunter/);
    const later = (port) => overlay(override(server, { port }), () => scheduler.wait(1).then(() => server.port));
    assert.deepEqual(await withConfig({ env, sources }, () => Promise.all([1, 2].map(later))), [1, 2]);
    assert.throws(() => overlay({ server: { host: "no host" } }, () => {}), ConfigError);
  },
};
