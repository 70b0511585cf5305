// The environment as a node-config folder sees it: a blank variable counts as unset.
import { abandon, type Scalar } from "../../../nodes/node.js";
import type { Variables } from "../variables.js";

/** A variable that is set, and not blank. */
export type VariableNode = Scalar & { readonly text: string };

function variableIn(variables: Variables, name: string): VariableNode | undefined {
  const node = variables.get(name);
  return node?.kind === "scalar" && node.text ? (node as VariableNode) : undefined;
}

/** Answers for variables, and remembers what it has answered. */
export class FolderVariables {
  readonly #answers = new Map<string, VariableNode | undefined>();

  constructor(readonly variables: Variables) {}

  get(name: string): VariableNode | undefined {
    if (!this.#answers.has(name)) this.#answers.set(name, variableIn(this.variables, name));
    return this.#answers.get(name);
  }

  /** Throws if a .env file, read after the folder, has a variable that would have counted for it. */
  refuseLate(dotenv: Variables): void {
    for (const [name, answer] of this.#answers) {
      const late = answer?.at.from.origin.kind === "env" ? undefined : variableIn(dotenv, name);
      if (late) abandon(late.at, "usage", `${name} comes too late for nodeConfig(); put dotenv() before it in sources`);
    }
  }
}
