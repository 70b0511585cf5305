// Which keys a variable sets, and so whether it is a secret.

import type { Key } from "../../catalog/key.js";
import { longForm } from "../../catalog/setter.js";
import { secretsSetBy } from "../../catalog/setters.js";
import { spell } from "../../catalog/spelling.js";
import { isSamePath, type KeyList, splitPath } from "../../nodes/path.js";
import type { LayerSettings } from "../layer.js";
import { keySpelled, namesIn, prefixedName } from "./prefixed-names.js";
import { keysFitting, unprefixedName } from "./unprefixed-names.js";

/** The identity of the key that the application maps it to. `environ` may spell `db.maxClients` as `db.max-clients`. */
export function applicationTarget(name: string, { catalog, environ }: LayerSettings): KeyList | undefined {
  const target = Object.hasOwn(environ, name) ? environ[name] : undefined;
  if (!target) return undefined;
  const written = splitPath(longForm(name, target).path);
  return catalog.identityOf(spell(catalog, written)?.path ?? written);
}

/** The keys that the application and node-config folders map it to, and those of libraries that hold a secret. */
function mappedKeys(name: string, settings: LayerSettings): Key[] {
  const { catalog, folderVariables } = settings;
  const own = applicationTarget(name, settings);
  const paths = [...(folderVariables.get(name) ?? []), ...(own ? [own] : [])];
  return [...secretsSetBy(name, catalog), ...paths.map((path) => catalog.keyAt(path))];
}

/**
 * Whether a variable is a secret where it sets `path`, or with none where a reference reads it. It is one if it also
 * sets a secret, or a list or a mapping that holds one. With no prefix, it sets a section only if it `spellsObject`.
 */
export function isSecretVariable(name: string, settings: LayerSettings, path?: KeyList, spellsObject = false): boolean {
  const { catalog, envPrefix } = settings;
  const keys = mappedKeys(name, settings);
  const own = path && catalog.identityOf(path);
  const names = envPrefix === undefined ? undefined : namesIn(name, envPrefix);
  const prefixed = names && keySpelled(catalog, names);
  const spelled = [...(prefixed ? [prefixed.path] : []), ...(settings.unprefixedEnv ? keysFitting(catalog, name) : [])];
  // `USER` is no secret because the section `user` has one.
  const mayBeSet = (key: Key) => key.names.size === 0 || prefixed !== undefined || spellsObject;
  const others = [...keys, ...spelled.map((each) => catalog.keyAt(each)).filter(mayBeSet)].filter(
    (key) => !own || !isSamePath(key.path, own),
  );
  return keys.some((key) => key.isSecret) || others.some((key) => key.holdsSecret);
}

/** The variables that a key has by its path alone. */
export function variablesByPath(
  identity: KeyList,
  { catalog, envPrefix, unprefixedEnv }: Pick<LayerSettings, "catalog" | "envPrefix" | "unprefixedEnv">,
): string[] {
  const unprefixed = unprefixedEnv ? unprefixedName(catalog, identity) : undefined;
  return [...(envPrefix ? [prefixedName(envPrefix, identity)] : []), ...(unprefixed ? [unprefixed] : [])];
}
