import { timeOnce } from "../clock.js";

export default async () => ({
  registry: (await timeOnce(() => import("@cotree/registry"))).ms,
  bridge: (await timeOnce(() => import("@cotree/cli-bridge"))).ms,
});
