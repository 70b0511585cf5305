import type { Definition } from "../catalog/definition.js";
import type { Section } from "../catalog/section.js";

/** What tells bindings apart within a tree, and matches them across trees. */
export type BindingId = Definition | string;

export function idOf(section: Section, definition: Definition | undefined): BindingId {
  return definition ?? JSON.stringify(section.path);
}

/** The top-level names that stand for a section. Root definitions, which span several, go by `""`. */
export function namesOf({ path, definitions }: Section): string[] {
  return [path[0] ?? "", ...(definitions.some((definition) => definition.path.length === 0) ? [""] : [])];
}

/**
 * Which bindings have used which top-level names, by a reference or in a hook. A tree and all overlays on it keep one
 * record, so that an overlay costs the same however many lie beneath it.
 */
export class Dependencies {
  /** Grows with every new entry. */
  size = 0;
  readonly #users = new Map<string, Map<BindingId, string>>();

  add(name: string, section: Section, definition: Definition | undefined): void {
    const users = this.#users.get(name) ?? new Map<BindingId, string>();
    const id = idOf(section, definition);
    if (!users.has(id)) this.size++;
    this.#users.set(name, users.set(id, section.path[0] ?? ""));
  }

  /** All that have used one of the sections, however indirectly. */
  usersOf(sections: readonly Section[]): Set<BindingId> {
    const found = new Set<BindingId>();
    const names = new Set(sections.flatMap(namesOf));
    for (const name of names) {
      for (const [id, own] of this.#users.get(name) ?? []) {
        found.add(id);
        names.add(own);
      }
    }
    return found;
  }
}
