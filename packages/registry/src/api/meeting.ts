// Copies of cotree in one process agree on one of them to do the work: the newest, as long as nothing is loaded.
import { RegistryCore } from "./core.js";
import { FEATURES, VERSION } from "./features.js";
import { coreOfFirstRelease } from "./first-release.js";
import { type Core, type FullRegistry, MEETING, type Meeting, SHARED } from "./protocol.js";
import { registryOf } from "./registry.js";

/** By semantic versioning, in which a pre-release comes before its release. */
function isNewer(a: string, b: string): boolean {
  const partsOf = (version: string) => {
    const [release = "", preRelease] = version.replace(/\+.*/, "").split(/-(.*)/);
    return [...release.split("."), ...(preRelease?.split(".") ?? ["~"])];
  };
  const sortable = (version: string) =>
    partsOf(version).map((part) => part.replace(/^\d+$/, (n) => n.padStart(16, "0")));
  return sortable(a).join(" ") > sortable(b).join(" ");
}

/** Two builds may claim one version, as installs from git do. Then the one with more features is ahead. */
function isAheadOf({ version, features }: Core): boolean {
  return isNewer(VERSION, version) || (!isNewer(version, VERSION) && FEATURES.length > features.length);
}

/** That release never hands over. Its `Core` is in a part, which cannot be loaded during this import. */
function underFirstRelease(first: FullRegistry): Meeting {
  let core: Core | undefined;
  return {
    get working() {
      core ??= coreOfFirstRelease(first);
      return core;
    },
  };
}

/** Only the copy that does the work may tell threads where to look. */
function putToWork(core: RegistryCore): Core {
  core.bequest?.offerEarly();
  return core;
}

/** Joins the copies that are there, and gives the one registry of the process. */
export function meet(): FullRegistry {
  const home = globalThis as { [MEETING]?: Meeting; [SHARED]?: FullRegistry };
  const first = home[SHARED];
  const meeting = home[MEETING] ?? (first ? underFirstRelease(first) : { working: putToWork(new RegistryCore(true)) });
  if (!home[MEETING]) Object.defineProperty(home, MEETING, { value: meeting });
  else if (isAheadOf(meeting.working)) {
    const own = new RegistryCore(true);
    if (meeting.working.handOver(own)) meeting.working = putToWork(own);
  }
  const registry = registryOf(() => meeting.working);
  if (!first) Object.defineProperty(home, SHARED, { value: registry });
  return registry;
}
