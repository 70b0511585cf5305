import { editRulesOf } from "@cotree/registry/internal";
import { editFile } from "../edit/edit.js";
import type { Request } from "../edit/edited-text.js";
import { misuse } from "../terminal/failure.js";
import type { Invocation, Outcome } from "./invocation.js";

async function run({ operands: [file = ""], registry, options }: Invocation, request: Request): Promise<Outcome> {
  // The file is named from the current folder, whatever the application's is.
  await editFile(editRulesOf(file, registry, { ...options, cwd: undefined }), request);
  return { output: "" };
}

export function set(invocation: Invocation): Promise<Outcome> {
  const pairs = invocation.operands.slice(1).map((assignment) => {
    const [path = "", text] = assignment.split(/=(.*)/s, 2);
    // The argument is not quoted: it may be a secret that lacks its path.
    if (text === undefined || path === "") throw misuse("set", "write each change as path.to.key=value");
    return [path, text] as const;
  });
  return run(invocation, { set: pairs, unset: [], isText: true });
}

export function unset(invocation: Invocation): Promise<Outcome> {
  const paths = invocation.operands.slice(1);
  if (paths.some((path) => path.includes("="))) throw misuse("unset", "takes paths, with no = and no value");
  return run(invocation, { set: [], unset: paths, isText: true });
}
