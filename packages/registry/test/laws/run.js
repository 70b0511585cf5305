// Runs a program that was made up, on real files.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withConfig } from "../../../cli-bridge/dist/index.js";
import { ConfigError, createRegistry } from "../../dist/index.js";
import { written } from "./layers.js";
import { defineAll } from "./programs.js";

/** What an action gives, or the `ConfigError` that it throws. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

export const isRefusal = (outcome) => outcome instanceof ConfigError;

let runs = 0;

/** A program in a registry of its own. */
export class Run {
  registry = createRegistry();
  warnings = [];
  errors = [];
  config;
  #folder;

  constructor(program, cwd, order) {
    this.program = program;
    this.handles = defineAll(this.registry, program, order);
    this.#folder = join(cwd, String(++runs));
  }

  /** Gives the error if the load is refused. */
  async load(layers, more) {
    const parts = this.#write(layers);
    this.sources = parts.map(({ source }) => source);
    const options = {
      registry: this.registry,
      sources: this.sources,
      env: Object.assign({ SUPPRESS_NO_CONFIG_WARNING: "1" }, ...parts.map(({ env }) => env)),
      argv: parts.flatMap(({ argv = [] }) => argv),
      overrides: parts.map(({ overrides }) => overrides),
      envPrefix: "APP",
      unprefixedEnv: true,
      lazy: this.program.isLazy,
      global: true,
      exitOnError: false,
      onWarning: (warning) => this.warnings.push(warning),
      onError: (error) => this.errors.push(error),
      ...more,
    };
    this.config = await withConfig(options, (config) => config).catch(refusal);
    return isRefusal(this.config) ? this.config : undefined;
  }

  /** The layers must be of the same kinds as those that were loaded, and differ only in files. */
  reload(layers) {
    this.#write(layers);
    return this.config.reload().catch(refusal);
  }

  sourceOf(layer) {
    return written(this.program, layer).source;
  }

  read(name, config = this.config) {
    return attempt(() => config.run(() => this.registry.snapshot(this.handles[name])));
  }

  /** What each handle, `get` and `dump` give. Key order shows in the text. */
  values(config = this.config) {
    const outcomes = Object.keys(this.handles).map((name) => [name, this.read(name, config)]);
    outcomes.push(["get", attempt(() => config.get())], ["dump", attempt(() => config.dump({ reveal: true }))]);
    return Object.fromEntries(
      outcomes.map(([name, each]) => [name, isRefusal(each) ? "refused" : JSON.stringify(each)]),
    );
  }

  #write(layers) {
    rmSync(this.#folder, { recursive: true, force: true });
    return layers.map((layer, index) => {
      const path = join(this.#folder, String(index));
      mkdirSync(path, { recursive: true });
      const write = (name, content) => {
        writeFileSync(join(path, name), content);
        return join(path, name);
      };
      return written(this.program, layer, { path, write });
    });
  }
}

function refusal(error) {
  if (error instanceof ConfigError) return error;
  throw error;
}
