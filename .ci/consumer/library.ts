import { Duration, define, Instance, Type } from "@cotree/registry";

export const Timeout = Duration({ default: "1s" });
export const Clock = Instance({ real: { create: () => new Date() } }, { default: { class: "real" } });
export const server = define({
  field: "server",
  model: Type.Object({ port: Type.Integer(), host: Type.String(), timeout: Timeout, clock: Clock }),
  environ: { PORT: "port" },
});

// @ts-expect-error: were the types lost, this would compile
export const wrong: string = null as unknown as typeof server.port;
