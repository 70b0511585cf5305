import { overlay } from "@cotree/registry";
import { timeWarm } from "../clock.js";

export default async ({ contender, count, file }) => {
  let port = 0;
  return (await contender()).run(count, file, (_, { lib7 }) =>
    timeWarm(() => {
      if (overlay({ lib7: { port: ++port } }, () => lib7.port) !== port) throw new Error("the overlay is not seen");
    }, 1),
  );
};
