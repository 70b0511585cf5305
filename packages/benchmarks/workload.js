// The work that every contender does: libraries of ten keys each, with defaults, all set from one YAML file.

export const KEYS = {
  port: 8080,
  retries: 3,
  timeout: 1000,
  workers: 4,
  host: "localhost",
  name: "service",
  region: "eu",
  path: "/var/data",
  debug: false,
  enabled: true,
};

export const fieldsOf = (count) => Array.from({ length: count }, (_, index) => `lib${index}`);

export const mapKeys = (change) =>
  Object.fromEntries(Object.entries(KEYS).map(([key, preset]) => [key, change(preset)]));

/** The value that the file gives, which is never the default. */
export function given(key, index) {
  const preset = KEYS[key];
  return typeof preset === "number" ? preset + index + 1 : typeof preset === "string" ? `${preset}-${index}` : !preset;
}

export function yamlOf(count) {
  const section = (field, index) => [`${field}:`, ...Object.keys(KEYS).map((key) => `  ${key}: ${given(key, index)}`)];
  return `${fieldsOf(count).flatMap(section).join("\n")}\n`;
}

/** Reads every key, and fails if one is not the file's. */
export function verify(count, read) {
  for (const [index, field] of fieldsOf(count).entries()) {
    for (const key of Object.keys(KEYS))
      if (read(field, key) !== given(key, index)) throw new Error(`${field}.${key} is wrong`);
  }
}
