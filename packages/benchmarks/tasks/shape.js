import { createRegistry } from "@cotree/registry";
import { timeOnce } from "../clock.js";
import { SHAPES } from "../shapes.js";

export default async ({ name, count }) => {
  const { usual, prepare } = SHAPES[name];
  // Once beforehand, so that loading and compiling the code do not flatter the ratio.
  await (await prepare(createRegistry(), usual))();
  return timeOnce(await prepare(createRegistry(), count));
};
