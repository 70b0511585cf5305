import { verify } from "../workload.js";

export default async ({ contender, count, file }) =>
  (await contender()).run(count, file, (read) => verify(count, read));
