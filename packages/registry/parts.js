// The files of src/ that are loaded at the first call of one of their functions, by the start of their paths.
export default {
  checker: ["values/checker.ts", "bind/verify.ts"],
  definitions: ["definitions-file/"],
  etcd: ["sources/etcd/"],
  "first-release": ["api/first-release.ts"],
  modules: ["sources/modules.ts"],
  "node-config": ["sources/node-config/"],
  outline: ["outline/key.ts", "outline/joint-key.ts", "outline/preset.ts", "outline/sections.ts", "outline/written.ts"],
  output: ["output/", "formats/write-yaml.ts", "sources/atomic-write.ts", "tree/preview.ts"],
  parsers: ["formats/full-yaml.ts", "formats/yaml-syntax.ts", "formats/json", "formats/toml.ts"],
  references: ["tree/references.ts", "interpolate/chain.ts", "interpolate/expand.ts"],
  reloading: ["watching/", "tree/restart.ts"],
  sharing: ["catalog/joint-renames.ts", "tree/foreign-keys.ts", "tree/joint-slot.ts", "tree/renaming.ts"],
  "standard-schema": ["model/standard.ts", "bind/standard.ts"],
  "nested-overlays": ["merge/shadowed.ts"],
  unions: ["merge/unions.ts"],
  variables: ["layers/prefixed.ts", "layers/secret-files.ts", "formats/dotenv.ts"],
};
