import { idOf, type KeyList } from "../nodes/path.js";
import { Model, UNTYPED } from "../schema/model.js";
import type { Definition } from "./definition.js";
import type { Key } from "./key.js";
import type { OwnNames } from "./own-names.js";

/** What tells bindings apart, and matches them from one tree to the next: the definition, or else the path. */
export type Subject = Definition | string;

/** All keys of a passage are somebody else's, so each that is left over is unknown. */
const PASSAGE = Model.of({ type: "object", additionalProperties: false });

/**
 * One reader of the tree of keys: a definition, with the key of its field and its own names for what lies there.
 * A stray and a passage have a binding too, with no definition.
 */
export class Binding {
  readonly subject: Subject;
  /** Under its own names. */
  readonly path: KeyList;
  readonly model: Model;

  /** It holds as long as the catalog gives the same `version` for its definition. */
  constructor(
    readonly key: Key,
    readonly definition?: Definition,
    readonly version = 0,
    readonly ownNames?: OwnNames,
  ) {
    this.subject = definition ?? idOf(key.path);
    this.path = definition?.path ?? key.path;
    this.model = definition?.model ?? (key.isPassage ? PASSAGE : UNTYPED);
  }

  /** The key, if it tells more than this binding's own model does. */
  jointAt(key: Key): Key | undefined {
    return key.isOnlyFor(this.definition) || !key.isKnown ? undefined : key;
  }
}
