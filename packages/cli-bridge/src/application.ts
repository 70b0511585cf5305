import * as shared from "@cotree/registry";
import { checkOptions, outlineOf, warn } from "@cotree/registry/internal";
import { Flags } from "./argv/flags.js";
import { withArguments } from "./argv/layer.js";
import { type Parsed, parseArguments } from "./argv/parse.js";
import { HELP, loadingSwitches, OUTPUT_SWITCHES } from "./argv/switches.js";
import { isIntercepted } from "./interception.js";
import { type Arguments, OPTIONS, type Options } from "./options.js";
import { terminalOf } from "./terminal/terminal.js";
import { help } from "./writers/help.js";
import { template } from "./writers/template.js";

/** One start of a program: its options and its command line, read but not yet loaded. */
export class Application {
  readonly registry: shared.Registry;
  readonly exitOnError: boolean;
  readonly #loading: shared.Options;
  readonly #parsed: Parsed;
  readonly #program;

  /** `undefined` if the `cotree` command only wants to know its options. */
  static from(options: Options): Application | undefined {
    const [own, loading]: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
    if (typeof options !== "object" || Array.isArray(options)) checkOptions(options, OPTIONS);
    for (const [name, value] of Object.entries(options))
      (Object.hasOwn(OPTIONS, name) ? own : loading)[name] = value ?? undefined;
    checkOptions(own, OPTIONS);
    const { registry, configArgument, optionsMap } = own as Options;
    return isIntercepted({ registry, loading, configArgument, optionsMap }) ? undefined : new Application(own, loading);
  }

  private constructor(options: Options, loading: shared.Options) {
    const { argv = process.argv.slice(2), unknownFlags, name, description } = options;
    const keepsUnknown = unknownFlags === "keep";
    // Another parser may well have a `-h` of its own.
    const helpSwitch = keepsUnknown ? { ...HELP, names: ["--help"] } : HELP;
    const switches = [...loadingSwitches(options.configArgument), ...OUTPUT_SWITCHES, helpSwitch];
    const flags = new Flags(outlineOf(options.registry, loading), switches, options.optionsMap);
    this.registry = options.registry ?? shared;
    this.exitOnError = options.exitOnError ?? true;
    this.#loading = loading;
    this.#parsed = parseArguments(argv, flags, keepsUnknown ? "keep" : loading.strict ? "error" : "later");
    this.#program = { flags, name, description, envvar: loading.envvar };
  }

  get arguments(): Arguments {
    return { positionals: this.#parsed.positionals, rest: this.#parsed.rest };
  }

  /** What `--help` or `--config-template` asks for. Neither needs a configuration that loads. */
  get answer(): string | undefined {
    if (this.#parsed.switches.has("help")) return help(this.#program, terminalOf(process.stdout));
    return this.#parsed.switches.has("config-template") ? template(this.#program) : undefined;
  }

  get printsConfig(): boolean {
    return this.#parsed.switches.has("print-config");
  }

  /** The options for the registry. Throws if the command line is bad. */
  get options(): shared.Options {
    return withArguments(this.#loading, this.#parsed);
  }

  /** Warns of each flag that is kept for a library that has still not come. */
  warnOfKeptFlags(): void {
    for (const [flag, field] of this.#parsed.kept) {
      if (!outlineOf(this.registry === shared ? undefined : this.registry).hasField(field))
        warn(this.#loading, `${flag}: no library has defined "${field}" yet; the value is kept in case one does`);
    }
  }
}
