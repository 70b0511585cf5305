// The work that every contender does: libraries of ten keys each, with defaults and bounds, all set from one YAML file
// of the kind that people write.

/** A `Key` is a leaf, and any other object is a mapping of more keys. */
class Key {
  constructor(type, preset, minimum) {
    Object.assign(this, { type, preset, minimum });
  }
}

const KEYS = {
  port: new Key("integer", 8080, 1),
  retries: new Key("integer", 3, 0),
  timeout: new Key("integer", 1000),
  host: new Key("string", "localhost"),
  banner: new Key("string", "none"),
  greeting: new Key("string", "Hello"),
  path: new Key("string", "/var/data"),
  debug: new Key("boolean", false),
  tags: new Key("strings", []),
  pool: { size: new Key("integer", 1, 1), idle: new Key("integer", 30) },
};

const sectionOf = (index) => `
# The settings of library ${index}.
lib${index}:
  port: ${9000 + index} # behind the proxy
  retries: ${4 + index}
  timeout: ${2000 + index}
  host: db-${index}.example.com
  banner: "Service \\"${index}\\"\\tis ready\\n"
  greeting: Grüße aus Köln, 東京 ${index}
  # Quoted, as it has an apostrophe.
  path: '/srv/team''s data/${index}'
  debug: true
  tags: [blue, "zone ${index}"]
  pool: { size: ${2 + index}, idle: ${60 + index} }
`;

/** What the file gives for each path, which is never the default. Written out, so that no parser is trusted. */
const valuesOf = (index) => ({
  port: 9000 + index,
  retries: 4 + index,
  timeout: 2000 + index,
  host: `db-${index}.example.com`,
  banner: `Service "${index}"\tis ready\n`,
  greeting: `Grüße aus Köln, 東京 ${index}`,
  path: `/srv/team's data/${index}`,
  debug: true,
  tags: ["blue", `zone ${index}`],
  "pool.size": 2 + index,
  "pool.idle": 60 + index,
});

export const PATHS = Object.keys(valuesOf(0));
export const fieldsOf = (count) => Array.from({ length: count }, (_, index) => `lib${index}`);
export const yamlOf = (count) => `---${Array.from({ length: count }, (_, index) => sectionOf(index)).join("")}`;

/** One library's keys in a contender's terms: `leaf` translates a key, and `mapping` an object of translations. */
export function translate(leaf, mapping = (members) => members, keys = KEYS) {
  const member = (key) => (key instanceof Key ? leaf(key) : translate(leaf, mapping, key));
  return mapping(Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, member(key)])));
}

export const presets = () => translate(({ preset }) => (Array.isArray(preset) ? [...preset] : preset));
export const perLibrary = (count, make) => Object.fromEntries(fieldsOf(count).map((field) => [field, make(field)]));

/** The `read` of a contender that gives objects. */
export const readerOf = (sections) => (field, path) =>
  path.split(".").reduce((value, key) => value[key], sections[field]);

/** Reads every key, and fails if one is not the file's. */
export function verify(count, read) {
  for (const [index, field] of fieldsOf(count).entries()) {
    for (const [path, given] of Object.entries(valuesOf(index))) {
      const value = read(field, path);
      const isRight = Array.isArray(given) ? JSON.stringify(value) === JSON.stringify(given) : value === given;
      if (!isRight) throw new Error(`${field}.${path} is wrong`);
    }
  }
}
