// All lines of a .env file that use a variable share its tie. Going through that for each of them would be quadratic.
import type { Place, Tie } from "../../nodes/place.js";
import type { LayerSettings } from "../layer.js";
import { isSecretVariable } from "./targets.js";

interface Found {
  readonly state: number;
  readonly secrets: readonly string[];
}

/** Grows whenever a variable may have become a secret: at a `define`, and as a node-config folder is read. */
function stateOf({ catalog, folderVariables }: LayerSettings): number {
  let state = catalog.version;
  for (const paths of folderVariables.values()) state += paths.length;
  return state;
}

/** Picks the secrets from a tie, once for each state of the settings. */
export function secretsBy(
  isSecret: (name: string, settings: LayerSettings) => boolean,
): (tie: Tie, settings: LayerSettings) => readonly string[] {
  const known = new WeakMap<LayerSettings, WeakMap<Tie, Found>>();
  return (tie, settings) => {
    const state = stateOf(settings);
    const ties = known.get(settings) ?? new WeakMap<Tie, Found>();
    let found = ties.get(tie);
    if (found?.state !== state) found = { state, secrets: tie.filter((name) => isSecret(name, settings)) };
    known.set(settings, ties.set(tie, found));
    return found.secrets;
  };
}

const secretsIn = secretsBy(isSecretVariable);

/** Whether a line of a .env file shares its text with a variable that is a secret, other than the one it `defines`. */
export function isTiedToSecret({ from }: Place, settings: LayerSettings, defines?: string): boolean {
  return from.tiedTo?.some((tie) => secretsIn(tie, settings).some((name) => name !== defines)) === true;
}
