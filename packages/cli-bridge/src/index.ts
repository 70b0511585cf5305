export { type Configured, configureSync } from "./configure-sync.js";
export { type EditOptions, edit } from "./edit/edit.js";
export type { Arguments, Options } from "./options.js";
export { withConfig } from "./with-config.js";
