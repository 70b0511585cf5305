import { basename } from "node:path";
import { ConfigError, type Issue } from "@cotree/registry";
import { type EditRules, startsWith, type Target } from "@cotree/registry/internal";
import { attempt, dialectOf, revise } from "../editor/editor.js";
import type { Revision } from "../editor/revisions.js";
import { type Dialect, membersOf, UnsafeEdit, type Value } from "../editor/spans.js";
import { Plan } from "./plans.js";
import { spotsIn } from "./spots.js";

/** All that is to change in one file. Paths are dotted. */
export interface Request {
  readonly set: readonly (readonly [path: string, value: unknown])[];
  readonly unset: readonly string[];
  /** The values come from the command line. */
  readonly isText: boolean;
}

const isItem = ({ path, indexes }: Target) => indexes.includes(path.length - 1);

/** Later items go first, so that each index means what it did in the file. */
const fromTheEnd = (a: Target, b: Target) => b.path.join(".").localeCompare(a.path.join("."), "en", { numeric: true });

/** The text that proves one revision is the one that the next begins with, and need not be read twice. */
function remembering(dialect: Dialect): Dialect {
  let last: { readonly text: string; readonly root: Value } | undefined;
  return {
    ...dialect,
    spans(text) {
      if (last?.text !== text) last = { text, root: dialect.spans(text) };
      return last.root;
    },
  };
}

/** The text of one file, while it is being edited. */
class Draft {
  constructor(
    public text: string,
    readonly dialect: Dialect,
    readonly rules: EditRules,
  ) {}

  /** Makes the revision that `choose` gives, and tells whether there was one. */
  #revise(target: Target, choose: (plan: Plan) => Revision | undefined): boolean {
    const { text, dialect, rules } = this;
    const edited = revise(text, dialect, (layout) => choose(new Plan(layout, rules, target)));
    if ("text" in edited) {
      this.text = edited.text;
      return edited.text !== text;
    }
    const { reason, line, column } = edited;
    const message = `cannot be edited safely: ${reason}; edit the file by hand`;
    throw refusal("save", target.path, message, { kind: "file", file: rules.file, line, column });
  }

  unset(target: Target): void {
    let isRemoved = this.#revise(target, (plan) => plan.unset(true));
    // The next item has taken its index.
    while (isRemoved && !isItem(target)) isRemoved = this.#revise(target, (plan) => plan.unset(false));
  }

  set(target: Target, value: unknown, isText: boolean): void {
    this.#revise(target, (plan) => {
      const topLevel = membersOf(plan.layout.root).map(({ key }) => key);
      return plan.set(this.rules.dataFor(target, { value, isText, old: plan.old }, topLevel));
    });
    while (this.#revise(target, (plan) => plan.clear()));
  }
}

function refusal(code: Issue["code"], path: readonly string[], message: string, origin: Issue["origin"]): ConfigError {
  return new ConfigError([{ code, path: path.join("."), message, origin }]);
}

function refuseOverlaps(set: readonly Target[], unset: readonly Target[], file: string): void {
  const undoes = (gone: Target, { path }: Target) =>
    startsWith(gone.path, path) || (isItem(gone) && startsWith(path, gone.path.slice(0, -1)));
  const both = set.find((target) => unset.some((gone) => undoes(gone, target)));
  const message = "is touched by both set and unset; make two edits";
  if (both) throw refusal("usage", both.path, message, { kind: "file", file });
}

/** The text with all changes made, and whether they hold a secret. If one cannot be made, it throws. */
export function editedText(text: string, request: Request, rules: EditRules): { text: string; holdsSecret: boolean } {
  const { file, formats } = rules;
  const dialect = dialectOf(file, text, formats);
  if (!dialect)
    throw refusal("save", [], "only YAML and JSON are edited; edit the file by hand", { kind: "file", file });
  // `discover` reads one key of it, and the others are npm's: a tool's `version` is not the package's.
  if (basename(file) === "package.json")
    throw refusal("save", [], "a package.json is not edited; use npm pkg, or edit it by hand", { kind: "file", file });
  rules.checkSyntax(text, dialect.name);
  // If this fails, so will the first revision, which then says where.
  const spots = attempt(() => spotsIn(dialect.spans(text), rules));
  const inFile = spots instanceof UnsafeEdit ? [] : spots.map(({ path }) => path);
  const unset = request.unset.map((path) => rules.targetOf(path, inFile, true));
  const set = request.set.map(([path]) => rules.targetOf(path, inFile, false));
  refuseOverlaps(set, unset, file);

  const draft = new Draft(text, remembering(dialect), rules);
  const once = new Map(unset.map((target) => [JSON.stringify(target.path), target]));
  for (const target of [...once.values()].sort(fromTheEnd)) draft.unset(target);
  for (const [index, target] of set.entries()) draft.set(target, request.set[index]?.[1], request.isText);
  return { text: draft.text, holdsSecret: set.length > 0 && rules.judge(draft.text, dialect.name, set) };
}
