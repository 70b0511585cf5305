// Makes up files as people write them, and knows where each key stands in them.
import { createRegistry, Type } from "@cotree/registry";

const optional = Type.Optional;
const [text, integer] = [optional(Type.String()), optional(Type.Integer())];

export function registryOfFiles() {
  const registry = createRegistry();
  registry.define({
    field: "app",
    renamed: { title: "name", conn: "pool" },
    model: Type.Object({
      name: text,
      note: text,
      port: integer,
      debug: optional(Type.Boolean()),
      tags: optional(Type.Array(Type.String())),
      users: optional(Type.Array(Type.Object({ name: text, age: integer }))),
      limits: Type.Record(Type.String(), Type.Integer(), { default: {} }),
      pool: Type.Object({ size: integer, host: text, tls: Type.Object({ cert: text, depth: integer }) }),
    }),
  });
  registry.define({ field: "acme.db", model: Type.Object({ url: text, wait: integer }) });
  return registry;
}

const TEXTS = [
  ...["plain", "two words", "", " padded ", "no", "null", "007", "1.10", "1e3", "~", "2024-01-02", "12:30", "é😀"],
  ...["it's", 'say "hi"', "a: b", "a #b", "- x", "[a, b]", "{a}", "*a", "&a", "!a", "%a", "@a", "C:\\new", "// x"],
  ...[
    "one\ntwo\n",
    "a\r\nb",
    "\t",
    "\u2028\u0085\ufeff\x7f\0",
    "---",
    "${app.port}",
    "$${.port}",
    "${env:HOME}",
    "${A:-b}",
  ],
];

/** The kind of value at each path that an edit may name. */
const KINDS = {
  "app.name": "text",
  "app.note": "text",
  "app.port": "integer",
  "app.debug": "boolean",
  "app.tags": "texts",
  "app.users": "users",
  "app.limits.max": "integer",
  "app.limits.example.org": "integer",
  "app.pool.size": "integer",
  "app.pool.host": "text",
  "app.pool.tls": "tls",
  "app.pool.tls.cert": "text",
  "app.pool.tls.depth": "integer",
  "acme.db.url": "text",
  "acme.db.wait": "integer",
};

export const keysOf = (path) => path.split(/\.(?!org)/);

const OLD_NAMES = { "app.name": "title", "app.pool": "conn" };
const isMapping = (data) => typeof data === "object" && !Array.isArray(data);

/** Signs that stand in the text while it is put together, at the start and the end of each entry and its value. */
const sign = (name, path) => `\ue000${name} ${path}\ue001`;
const SIGN = /\ue000(\w+) (.*?)\ue001/;

export class Author {
  #comments = 0;
  #anchors = 0;
  /** The anchored values that aliases may repeat, by their kind. */
  #shared = [];

  /** `numbers` is an endless iterator. */
  constructor(numbers) {
    this.pick = (...all) => all[numbers.next().value % all.length];
    this.oneIn = (count) => numbers.next().value % count === 0;
  }

  valueOf(kind) {
    const some = (make) => Array.from({ length: this.pick(0, 1, 2, 3) }, make);
    const makers = {
      text: () => this.pick(...TEXTS),
      integer: () => this.pick(0, 1, -5, 8080),
      boolean: () => this.pick(true, false),
      texts: () => some(makers.text),
      users: () => some(() => ({ name: makers.text(), ...(this.oneIn(2) && { age: makers.integer() }) })),
      tls: () => this.pick({}, { cert: makers.text() }, { depth: 2, cert: "c" }),
    };
    return makers[kind]();
  }

  /** An edit of a key that the file may or may not have, or of an item that it has. */
  change(values) {
    const { tags = [], users = [] } = values.app;
    const kinds = {
      ...KINDS,
      ...Object.fromEntries(tags.map((_, index) => [`app.tags.${index}`, "text"])),
      ...Object.fromEntries(users.map((_, index) => [`app.users.${index}.name`, "text"])),
      ...Object.fromEntries(users.map((_, index) => [`app.users.${index}.age`, "integer"])),
      ...(values.app.tags && { [`app.tags.${tags.length}`]: "text" }),
    };
    const path = this.pick(...Object.keys(kinds));
    return { path, value: this.oneIn(3) ? undefined : this.valueOf(kinds[path]) };
  }

  #data() {
    const data = {};
    const paths = Object.keys(KINDS).filter((path) => KINDS[path] !== "tls" && this.oneIn(2));
    while (paths.length > 0) {
      const [path] = paths.splice(this.pick(...paths.keys()), 1);
      const keys = keysOf(path);
      const outer = keys
        .slice(0, -1)
        .reduce((mapping, key) => Object.assign(mapping, { [key]: mapping[key] ?? {} })[key], data);
      outer[keys.at(-1)] = this.valueOf(KINDS[path]);
    }
    return data;
  }

  #comment() {
    const words = `c${++this.#comments}c ${this.pick("a: b", '"x", {', "- y")}`;
    return this.isJson ? this.pick(`// ${words}`, `/* ${words} */`) : `# ${words}`;
  }

  #beside() {
    return this.oneIn(4) ? this.pick(" ", "   ", "\t") + this.#comment() : this.pick("", "", "", "", " ");
  }

  #above(indent) {
    const line = () => this.pick("", indent + this.#comment(), this.#comment(), `${indent} ${this.#comment()}`);
    return Array.from({ length: this.pick(0, 0, 0, 1, 2) }, () => `${line()}\n`).join("");
  }

  #key(key) {
    return this.isJson ? `"${key}"` : this.pick(key, key, key, key, `"${key}"`, `'${key}'`);
  }

  /** Each as [key, data, path]. Some mappings are written as dotted keys, and some keys by an old name. */
  #members(data, outer) {
    if (Array.isArray(data)) return data.map((item, index) => [undefined, item, `${outer}.${index}`]);
    return Object.entries(data).flatMap(([name, member]) => {
      const path = outer ? `${outer}.${name}` : name;
      const key = (this.oneIn(3) && OLD_NAMES[path]) || name;
      if (!isMapping(member) || !this.oneIn(4)) return [[key, member, path]];
      return this.#members(member, path).map(([inner, ...rest]) => [`${key}.${inner}`, ...rest]);
    });
  }

  #scalar(data) {
    if (typeof data !== "string") return String(data);
    const escaped = data.replaceAll("${", () => "$${");
    const double = JSON.stringify(escaped).replace(/[\u2028\u0085\ufeff\x7f]/g, "?");
    if (this.isJson || !/^[ -~]*$/.test(data)) return double;
    if (/^[a-z]{3}[a-z ]*[a-z]$/.test(data) && data !== "null") return this.pick(data, data, `!!str ${data}`);
    return this.pick(double, `'${escaped.replaceAll("'", "''")}'`);
  }

  /** Some scalars get an anchor, and some are replaced by an alias of one. */
  #shareable(data, path) {
    if (this.isJson) return this.#scalar(data);
    const original = this.#shared.find((each) => each.type === typeof data);
    if (original && this.oneIn(3)) {
      this.repeated.push(original.path);
      return `*${original.name}`;
    }
    if (!this.oneIn(8)) return this.#scalar(data);
    this.#shared.push({ name: `a${++this.#anchors}`, type: typeof data, path });
    return `&a${this.#anchors} ${this.#scalar(data)}`;
  }

  #entry(path, head, value) {
    return sign("start", path) + head + sign("value", path) + value + sign("end", path);
  }

  #flow(data, path, indent, isSpread) {
    if (typeof data !== "object") return this.#shareable(data, path);
    const [open, close] = Array.isArray(data) ? "[]" : "{}";
    const inner = indent + this.level;
    const entries = this.#members(data, path).map(([key, member, at]) => {
      const head = key === undefined ? "" : this.#key(key) + (this.isJson ? this.pick(": ", ":", " : ") : ": ");
      return this.#entry(at, head, this.#flow(member, at, inner, isSpread && !this.oneIn(3)));
    });
    const padding = this.pick("", " ");
    if (!isSpread) return open + padding + entries.join(", ") + padding + close;
    const comma = (index) => (index < entries.length - 1 || this.oneIn(4) ? "," : "");
    const above = () => (this.oneIn(4) ? `${inner}${this.#comment()}\n` : "");
    const lines = entries.map((entry, index) => `${above()}${inner}${entry}${comma(index)}${this.#beside()}\n`);
    return `${open}\n${lines.join("")}${above()}${indent}${close}`;
  }

  /** Without its last line break. */
  #block(data, path, indent) {
    const lines = this.#members(data, path).map(([key, member, at], index) => {
      const head = key === undefined ? "-" : `${this.#key(key)}:`;
      const above = index > 0 || !/\d$/.test(path) ? this.#above(indent) : "";
      return above + indent + this.#blockEntry(head, member, at, indent);
    });
    return lines.join("\n");
  }

  #blockEntry(head, data, path, indent) {
    const inner = indent + this.level;
    if (typeof data === "object" && Object.keys(data).length > 0 && !this.oneIn(4)) {
      if (head === "-") return this.#entry(path, "- ", this.#block(data, path, `${indent}  `).trimStart());
      const block = this.#block(data, path, Array.isArray(data) ? this.pick(indent, inner) : inner);
      return this.#entry(path, head, `${this.#beside()}\n${block}`);
    }
    const deep = `${inner}  `;
    if (typeof data === "string" && this.oneIn(6)) {
      const body = this.pick(`|${this.#beside()}\n${deep}a\n\n${deep}# text`, `>-\n${deep}a\n${deep}b`, `a\n${deep}b`);
      return this.#entry(path, `${head} `, body);
    }
    const value = this.#flow(data, path, inner, this.oneIn(4));
    return this.#entry(path, head + this.pick(" ", " ", "   ", head === "-" ? " " : "\t"), value) + this.#beside();
  }

  /** A file's name and text, the offsets of each path's entry, and the paths whose values an alias repeats. */
  file() {
    const name = this.pick("c.yaml", "c.yaml", "c.yaml", "c.json", ".apprc");
    this.isJson = name === "c.json";
    this.level = this.isJson ? this.pick("  ", "    ", "\t") : this.pick("  ", "  ", "    ", "   ");
    this.repeated = [];
    const data = this.#data();
    const head = this.isJson ? "" : this.pick("", "", "---\n", "%YAML 1.2\n---\n");
    const body = this.isJson || this.oneIn(10) ? this.#flow(data, "", "", !this.oneIn(4)) : this.#block(data, "", "");
    const tail = this.pick("", "\n", "\n", "\n\n", `\n${this.#comment()}\n`, this.isJson ? "\n" : "\n...\n");
    let text = (this.pick("", "", "\ufeff") + head + this.#above("") + body + tail).replaceAll(
      "\n",
      this.pick("\n", "\r\n"),
    );
    const spans = {};
    for (let match = SIGN.exec(text); match; match = SIGN.exec(text)) {
      spans[match[2]] = { ...spans[match[2]], [match[1]]: match.index };
      text = text.replace(SIGN, "");
    }
    return { name, text, spans, repeated: this.repeated };
  }
}
