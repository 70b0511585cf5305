import type { Configuration } from "@cotree/registry";
import { describeOrigin, writeYaml } from "@cotree/registry/internal";

/** The tree, or the part at a path, as YAML with each value's origin as a comment. Secrets are masked. */
export function annotated(config: Configuration, path: readonly string[] = []): string {
  const { value } = config.explain(path);
  if (value === undefined) return "# not set\n";
  return writeYaml(value, (inner) => describeOrigin(config.explain([...path, ...inner]).origin));
}
