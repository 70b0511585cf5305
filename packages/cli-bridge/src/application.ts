import * as shared from "@cotree/registry";
import { checkOptions, outlineOf, warn } from "@cotree/registry/internal";
import { Flags } from "./argv/flags.js";
import { withArguments } from "./argv/layer.js";
import { type Parsed, parseArguments } from "./argv/parse.js";
import { switchesOf } from "./argv/switches.js";
import { isIntercepted } from "./interception.js";
import { type Arguments, OPTIONS, type Options } from "./options.js";
import { misuse } from "./terminal/failure.js";
import { terminalOf } from "./terminal/terminal.js";
import { help } from "./writers/help.js";
import { template } from "./writers/template.js";

/** One start of a program: its options and its command line, read but not yet loaded. */
export class Application {
  readonly registry: shared.Registry;
  readonly exitOnError: boolean;
  readonly #own: Options;
  readonly #loading: shared.Options;
  readonly #parsed: Parsed;
  readonly #program;

  /** `undefined` if the `cotree` command only wants to know its options. If it `isEarly`, libraries may follow. */
  static from(options: Options<object>, isEarly = false): Application | undefined {
    const [own, loading]: [Record<string, unknown>, Record<string, unknown>] = [{}, {}];
    if (typeof options !== "object" || Array.isArray(options)) checkOptions(options, OPTIONS);
    for (const [name, value] of Object.entries(options))
      (Object.hasOwn(OPTIONS, name) ? own : loading)[name] = value ?? undefined;
    checkOptions(own, OPTIONS);
    const { registry, configArgument, builtinFlags, optionsMap } = own as Options;
    if (isIntercepted({ registry, loading, configArgument, builtinFlags, optionsMap })) return undefined;
    return new Application({ ...own, argv: (own as Options).argv ?? process.argv.slice(2) }, loading, isEarly);
  }

  private constructor(options: Options, loading: shared.Options, isEarly = false) {
    const { argv = [], unknownFlags, name, description } = options;
    const keepsUnknown = unknownFlags === "keep";
    const flags = new Flags(outlineOf(options.registry, loading), switchesOf(options), options.optionsMap);
    this.registry = options.registry ?? shared;
    this.exitOnError = options.exitOnError ?? true;
    this.#own = options;
    this.#loading = loading;
    const knowsAll = loading.strict && (!isEarly || flags.outline.hasLibraries);
    this.#parsed = parseArguments(argv, flags, keepsUnknown ? "keep" : knowsAll ? "error" : "later", isEarly);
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

  /** With no library defined, nothing says which values are secret. Tells whether a section is to be masked for that. */
  get masks(): (field: string) => boolean {
    const { outline } = this.#program.flags;
    return (field) => !outline.hasLibraries && !outline.hasField(field);
  }

  /** The options for the registry. Throws if the command line is bad. */
  get options(): shared.Options {
    // A wrong value must not keep the other parser from showing its help.
    return withArguments(this.#parsed.passesHelp ? { ...this.#loading, lazy: true } : this.#loading, this.#parsed);
  }

  /** Warns of each flag that is kept for a library that has not come. */
  warnOfKeptFlags(): void {
    for (const [flag, field] of this.#parsed.kept)
      warn(this.#loading, `${flag}: no library has defined "${field}" yet; the value is kept in case one does`);
  }

  /** Reads the command line again, with the libraries that have come since. Throws if it now means something else. */
  reconsider(): void {
    const again = new Application(this.#own, this.#loading);
    const [before, { values, issues }] = [this.#parsed.values, again.#parsed];
    if (issues.length > 0) throw new shared.ConfigError(issues);
    const misread = values.find(({ flag, text, adds }, index) => {
      const first = before[index];
      return first?.flag !== flag || first.text !== text || first.adds !== adds;
    });
    if (misread) {
      const bySet = this.#program.flags.hasSwitch("set") ? `write --set ${misread.path.join(".")}=VALUE once, or ` : "";
      const remedy = `${bySet}import the library before configureSync`;
      throw misuse(misread.flag, `was misread, as its library was not yet defined; ${remedy}`);
    }
    again.warnOfKeptFlags();
  }
}
