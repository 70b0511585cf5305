// On Windows `Api_Key` and `API_KEY` are one variable. What makes one spelling a secret makes them all secret.
import { setterIndex } from "../../catalog/setters.js";
import type { KeyList } from "../../nodes/path.js";
import { inAnyCase, type Variables } from "../../read/sources/variables.js";
import type { LayerSettings } from "../layer.js";
import { prefixedName } from "./prefixed-names.js";
import { isSecretVariable } from "./targets.js";
import { isTiedToSecret } from "./ties.js";
import { spellsObject } from "./unprefixed-names.js";

/** A stack of sets does not say whether it ignores case, so it is asked for the variable in two ways. */
function ignoresCase(variables: Variables, name: string): boolean {
  if (variables.isCaseless !== undefined) return variables.isCaseless;
  const [small, capital] = [name.toLowerCase(), name.toUpperCase()].map((each) => variables.get(each)?.at);
  if (!small || !capital) return false;
  const [one, other] = [small.from.origin, capital.from.origin];
  return small === capital || (one.kind === "env" && other.kind === "env" && one.name === other.name);
}

/** One name for all the spellings of a variable that is set. */
export function ownName(variables: Variables, asked: string): string {
  const origin = variables.get(asked)?.at.from.origin;
  if (origin?.kind === "env") return origin.name;
  return ignoresCase(variables, asked) ? asked.toUpperCase() : asked;
}

function spellingsOf(name: string, { catalog, environ, folderVariables, envPrefix }: LayerSettings): string[] {
  const start = envPrefix === undefined ? "" : prefixedName(envPrefix, []);
  const unmapped = [name, name.toUpperCase(), start + name.slice(start.length)];
  const all = [unmapped, setterIndex(catalog).paths, Object.keys(environ), folderVariables];
  return [...new Set(all.flatMap((names) => inAnyCase(name, names)))];
}

/** `isSecretVariable`, under any name that `variables` take for the same. */
export function isSecretIn(variables: Variables, name: string, settings: LayerSettings, path?: KeyList): boolean {
  const names = ignoresCase(variables, name) ? spellingsOf(name, settings) : [name];
  const value = variables.get(name);
  const isObject = settings.unprefixedEnv && spellsObject(value);
  // A thread gets its .env files expanded, and may have a library that the parent lacks.
  const isTied = value !== undefined && isTiedToSecret(value.at, settings, name);
  return isTied || names.some((each) => isSecretVariable(each, settings, path, isObject));
}
