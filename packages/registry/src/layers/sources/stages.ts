// Files and sections that are meant for one stage each, and would all be merged or all be ignored.
import { basename } from "node:path";
import type { Node } from "../../nodes/node.js";
import { issueAt } from "../../nodes/place.js";
import { placeOfFile } from "../../read/sources/reader.js";
import type { LayerSettings } from "../layer.js";

const SURE = ["production", "staging", "development"];
const STAGES = new Set([...SURE, ..."prod stage dev test testing qa uat preview preprod".split(" ")]);
const BASES = ["default", "defaults", "base", "common", "shared"];

export function warnOfStageFiles(directory: string, files: readonly string[], { warn }: LayerSettings): void {
  // `10-production.yaml` and `app.production.yaml` count too.
  const stages = new Set(
    files.flatMap((file) =>
      basename(file)
        .toLowerCase()
        .split(/[-_.]/)
        .filter((word) => STAGES.has(word)),
    ),
  );
  const message = `the directory has files for ${[...stages].join(" and ")}, and all are merged; to read only those of one stage, use profiles(directory)`;
  if (stages.size > 1) warn(issueAt(placeOfFile(directory), "usage", message));
}

export function warnOfStageSections(root: Node, { catalog, warn }: LayerSettings): void {
  if (root.kind !== "mapping") return;
  // A root that is a record may well have an entry for each stage.
  const hasModel = (name: string) => catalog.keyAt([name]).says.some(({ model }) => model.type !== "any");
  const isStray = (name: string) =>
    root.entries.get(name)?.kind === "mapping" && !catalog.root.ways.has(name) && !hasModel(name);
  const stages = [...STAGES].filter(isStray);
  // Many tools have a section `test`.
  const isSure =
    stages.length > 1 || stages.some((name) => SURE.includes(name)) || (stages.length > 0 && BASES.some(isStray));
  if (!isSure || root.at.from.text?.includes("$patch")) return;
  const example = [...BASES.filter(isStray), stages[0]].join("<-");
  const message = `the sections ${stages.join(", ")} look like stages, and none is selected; give the option patch or --patch, as in "${example}"`;
  warn(issueAt(root.at, "patch", message));
}
