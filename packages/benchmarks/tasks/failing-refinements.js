import { define, load, Secret, Type } from "@cotree/registry";
import { timeOnce } from "../clock.js";

// Each failure's message comes from the user's code, so it has to be cleared of every secret.
const Even = Type.Refine(
  Type.Integer(),
  (number) => number % 2 === 0,
  (number) => `${number} is odd`,
);
define({ field: "shop", model: Type.Object({ users: Type.Array(Type.Object({ seats: Even, password: Secret() })) }) });

export default ({ count }) => {
  const users = Array.from({ length: count }, (_, index) => ({ seats: 2 * index + 1, password: `sesame-${index}` }));
  return timeOnce(async () => {
    const { issues } = await load({ sources: [{ shop: { users } }] }).catch((error) => error);
    if (issues?.length !== count) throw new Error("not every failure is reported");
  });
};
