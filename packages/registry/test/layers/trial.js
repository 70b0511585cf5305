import { sandbox } from "../sandbox.js";

/**
 * Loads the field `it` under a model, with the prefix `APP`. `yaml` is the lowest source. Each warning is given as
 * its path and message.
 */
export async function trial(model, { spec, yaml, files, sources = [], ...options } = {}) {
  const box = sandbox({ ...files, ...(yaml && { "c.yaml": yaml }) });
  const handle = model && box.define({ field: "it", model, ...spec });
  const config = await box.load({ envPrefix: "APP", sources: [...(yaml ? ["c.yaml"] : []), ...sources], ...options });
  return {
    ...box,
    config,
    handle,
    get value() {
      return config.get("it");
    },
    /** The paths of the warnings that match. */
    warned: (pattern = /./) => box.warnings.filter((text) => pattern.test(text)).map((text) => text.split(":")[0]),
  };
}
