import { define, overlay, Type, withConfig } from "@cotree/registry";
import { timeOnce } from "../clock.js";

const server = define({
  field: "server",
  model: Type.Object({ port: Type.Integer({ default: 0 }), host: Type.String({ default: "localhost" }) }),
});

/** As a loop that goes on within its last overlay would. The `await` keeps the stack short. */
async function nest(depth) {
  await undefined;
  if (depth === 0) return;
  await overlay({ server: { port: depth } }, () => {
    if (server.port !== depth || server.host !== "localhost") throw new Error("the overlay is not seen");
    return nest(depth - 1);
  });
}

export default ({ count }) => withConfig(() => timeOnce(() => nest(count)));
