import type { Schema } from "./schema.js";

/** A schema as it is written, with those around it. They decide what its references mean. */
export interface Site {
  readonly schema: Schema;
  readonly outer: Site | undefined;
  /** The key that leads to it from `outer`, if it is the schema of one. */
  readonly key: string | undefined;
  /** The address that its references start from. */
  readonly base: string;
  /** It begins a document of its own, which `#` stands for. */
  readonly isRoot: boolean;
  /** 4, 6 or 7; all later drafts count as 8. */
  readonly draft: number;
}

export const LATEST_DRAFT = 8;

export function absolute(reference: string, base: string): [address: string, fragment: string] {
  const hash = reference.includes("#") ? reference.indexOf("#") : reference.length;
  const address = reference.slice(0, hash);
  const href = address === "" ? base : URL.canParse(address, base) ? new URL(address, base).href : address;
  const decode = (escapes: string) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString();
  return [href, reference.slice(hash + 1).replace(/(?:%[\da-f]{2})+/gi, decode)];
}

export function idOf(schema: Schema, outer: Site | undefined): string | undefined {
  if (outer && outer.draft < LATEST_DRAFT && schema.$ref !== undefined) return undefined;
  const id = schema.$id ?? (!outer || outer.draft === 4 || schema.$schema ? schema.id : undefined);
  return typeof id === "string" ? id : undefined;
}

/** A document that names no draft is of the latest, unless it keeps its `definitions` as only the older ones do. */
function draftNumber({ $schema, definitions, $defs }: Schema, inherited: number): number {
  if (typeof $schema === "string") return Number(/draft-0(\d)/.exec($schema)?.[1] ?? LATEST_DRAFT);
  return definitions && !$defs ? Math.min(inherited, 7) : inherited;
}

export function siteOf(schema: Schema, outer?: Site, key?: string): Site {
  const id = idOf(schema, outer);
  const { base = "model:/", draft = LATEST_DRAFT } = outer ?? {};
  const isRoot = !outer || typeof schema.$schema === "string" || (id !== undefined && !id.startsWith("#"));
  return {
    schema,
    outer,
    key,
    base: id === undefined ? base : absolute(id, base)[0],
    isRoot,
    draft: isRoot ? draftNumber(schema, draft) : draft,
  };
}

/** The site and those around it, innermost first. */
export function lineOf(site: Site): Site[] {
  const line: Site[] = [];
  for (let each: Site | undefined = site; each; each = each.outer) line.push(each);
  return line;
}
