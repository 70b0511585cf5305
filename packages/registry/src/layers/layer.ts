import type { Catalog } from "../catalog/catalog.js";
import type { Variable } from "../catalog/spec.js";
import type { PendingIssue } from "../errors/issue.js";
import type { Node } from "../nodes/node.js";
import type { KeyList } from "../nodes/path.js";
import type { DataFiles } from "../read/compose/data-files.js";
import type { Variables } from "../read/sources/variables.js";

/** What is wrong with a layer as a whole, apart from any one section. */
export interface Review {
  readonly issues: PendingIssue[];
  /** Names that fit nothing. They draw a warning, or under `strict` an error. */
  readonly unknownNames: PendingIssue[];
}

/**
 * One step of precedence, such as a file or the flags. It answers by the identities of keys, whichever names were
 * written, and by the catalog as it is now, so a library that is defined later is served too.
 */
export interface Layer {
  /** What it says of a field or a stray, lowest first. For the root, its whole documents. */
  nodesAt(path: KeyList): readonly Node[];
  /** The keys within a namespace, or on the way to a field, that it may speak of. */
  keysIn(path: KeyList): ReadonlyMap<string, unknown>;
  review?(review: Review): void;
  /** The variables that it takes by the names of the catalog's keys, if it is such a layer. */
  readonly variables?: Variables;
}

/** What all layers of one load are made with. */
export interface LayerSettings {
  readonly catalog: Catalog;
  readonly dataFiles: DataFiles;
  readonly envvar: string;
  readonly envPrefix: string | undefined;
  readonly unprefixedEnv: boolean;
  /** The application's own variables, with paths from the root. */
  readonly environ: Readonly<Record<string, string | Variable>>;
  /** The keys that node-config folders set from each variable. */
  readonly folderVariables: Map<string, KeyList[]>;
  /** The variables that name profiles. They need set no key. */
  readonly profileVariables: Set<string>;
  warn(issue: PendingIssue): void;
}
