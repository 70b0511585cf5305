// Which files of a node-config folder are meant for this process, and in which order.
import { hostname } from "node:os";
import type { PendingIssue } from "../../../errors/issue.js";
import { quote } from "../../../errors/report.js";
import { DEFAULT_PLACE, issueAt } from "../../../nodes/place.js";
import type { FolderVariables, VariableNode } from "./folder-variables.js";

const USUAL_ENVIRONMENT = "development";

/** The environments, the host and the instance that a process runs as. */
export class Deployment {
  readonly #environment: VariableNode | undefined;
  readonly #instance: VariableNode | undefined;
  readonly #host: string;

  constructor(variables: FolderVariables) {
    this.#environment = variables.get("NODE_CONFIG_ENV") ?? variables.get("NODE_ENV");
    this.#instance = variables.get("NODE_APP_INSTANCE");
    this.#host = (variables.get("HOST") ?? variables.get("HOSTNAME"))?.text ?? hostname();
  }

  get #environments(): string[] {
    return this.#environment?.text.split(",") ?? [USUAL_ENVIRONMENT];
  }

  /** The names of its files without their extensions, lowest first. A name that recurs takes its last position. */
  get stems(): string[] {
    const environments = this.#environments;
    const hosts = this.#host ? [this.#host.replace(/\..*/s, ""), this.#host] : [];
    const inEachEnvironment = (names: readonly string[]) =>
      environments.flatMap((environment) => names.flatMap((name) => [name, `${name}-${environment}`]));
    const names = ["default", ...environments, ...inEachEnvironment(hosts), ...inEachEnvironment(["local"])];
    const stems = names.flatMap((name) => (this.#instance ? [name, `${name}-${this.#instance.text}`] : name));
    return stems.filter((stem, index) => stems.lastIndexOf(stem) === index);
  }

  /** Signs that a variable is mistyped, given the names of the files that were read. */
  doubts(fileNames: readonly string[]): PendingIssue[] {
    const doubts: PendingIssue[] = [];
    const at = this.#environment?.at ?? DEFAULT_PLACE;
    for (const name of this.#environments) {
      const hasFile = fileNames.some((file) => file.startsWith(`${name}.`) || file.startsWith(`${name}-`));
      if (name === "default" || name === "local") {
        const message = `the files named ${quote(name)} are read in every environment; give this one another name`;
        doubts.push(issueAt(at, "invalid-value", message));
      } else if (!hasFile && name !== USUAL_ENVIRONMENT && name !== "") {
        doubts.push(
          issueAt(at, "not-found", `no file is for the environment ${quote(name)}; add one, or check the name`),
        );
      }
    }
    const instance = this.#instance;
    if (instance && !fileNames.some((file) => file.includes(instance.text))) {
      const message = `no file is for the instance ${quote(instance.text)}; add one, or check the name`;
      doubts.push(issueAt(instance.at, "not-found", message));
    }
    return doubts;
  }
}
