import { Duration, define, Instance, Type } from "@cotree/registry";

export const Timeout = Duration({ default: "1s" });
export const Clock = Instance({ real: { create: () => new Date() } }, { default: { class: "real" } });

// A format needs typebox's checker, and a record its full builder. Both are loaded on demand.
export const Server = Type.Object({
  port: Type.Integer(),
  host: Type.String({ format: "hostname" }),
  timeout: Timeout,
  clock: Clock,
  read: Type.Record(Type.String(), Type.Boolean(), { default: {} }),
});

export const server = define({ field: "server", model: Server, environ: { SERVER_PORT: "port" } });
