import type { Configuration } from "@cotree/registry";
import { describeOrigin, writeYaml } from "@cotree/registry/internal";

const NOTICE =
  "# No library is defined yet to say what is secret. Import them before configureSync to see all values.\n";

function masked(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return "[secret]";
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, masked(member)]));
}

/**
 * The tree, or the part at a path, as YAML with each value's origin as a comment. Secrets are masked, and so is each
 * section that `masks` picks.
 */
export function annotated(config: Configuration, path: readonly string[] = [], masks?: (field: string) => boolean) {
  const { value } = config.explain(path);
  if (value === undefined) return "# not set\n";
  const origin = (inner: readonly string[]) => describeOrigin(config.explain([...path, ...inner]).origin);
  const sections = Object.entries(Object(value));
  if (!masks || !sections.some(([field]) => masks(field))) return writeYaml(value, origin);
  const shown = sections.map(([field, section]) => [field, masks(field) ? masked(section) : section]);
  return NOTICE + writeYaml(Object.fromEntries(shown), origin);
}
