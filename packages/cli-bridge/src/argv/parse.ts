import type { Issue } from "@cotree/registry";
import { nearest, readBoolean, type withCommandLine } from "@cotree/registry/internal";
import { type Flag, type Flags, isBoolean, isBooleanModel, type Setter } from "./flags.js";
import { pairUp, type Role } from "./pairs.js";

/** A command line, sorted by what each argument is for. */
export interface Parsed {
  /** For each switch by its id, the values given, in order. */
  readonly switches: Map<string, { readonly flag: string; readonly text: string }[]>;
  readonly values: Parameters<typeof withCommandLine>[1]["values"][number][];
  readonly positionals: string[];
  readonly rest: string[];
  readonly issues: Issue[];
  /** A `--help` that goes to the other parser. */
  passesHelp?: boolean;
  /** Flags that are kept for a library that may come later, each with its field. */
  readonly kept: [flag: string, field: string][];
}

/** What becomes of an unknown flag. With `"later"` it is an error, unless it may be a path of a library to come. */
export type Unknown = "error" | "later" | "keep";

const isFlag = (argument: string) => /^-(?![\d.]|$)/.test(argument);

function takesValue(flag: Flag): boolean {
  if ("id" in flag) return flag.value !== undefined;
  return !flag.isNegative && !flag.model.branches.every((branch) => isBooleanModel(branch) || branch.type === "null");
}

/** A flag as it is given, and what it means. */
interface Given {
  readonly name: string;
  /** What follows its `=`. */
  readonly attached: string | undefined;
  readonly flag: Flag | undefined;
  /** It is the flag with `--no-` before its name. */
  readonly isNegated: boolean;
  /** It is for a library that may come later. */
  readonly isKept: boolean;
}

/** A boolean flag takes only `true` and `false`. */
function roleOf(given: Given | undefined, next: string | undefined): Role {
  if (!given) return "word";
  const { flag, attached, isNegated } = given;
  if (!flag || isNegated || attached !== undefined) return "boolean";
  return takesValue(flag) || (!("id" in flag) && (next === "true" || next === "false")) ? "string" : "boolean";
}

/** Text that is no boolean stays, for the model to refuse. */
function opposite(text: string): string {
  const reading = readBoolean(text);
  return "value" in reading ? String(!reading.value) : text;
}

class Parser {
  readonly parsed: Parsed = { switches: new Map(), values: [], positionals: [], rest: [], issues: [], kept: [] };
  readonly #lists = new Set<string>();

  constructor(
    readonly flags: Flags,
    readonly unknown: Unknown,
    readonly isFirstReading: boolean,
  ) {}

  pass(...argv: string[]): void {
    if (this.unknown === "keep") this.parsed.rest.push(...argv);
  }

  identify(argument: string): Given {
    const [name = "", attached] = argument.split(/=(.*)/s, 2);
    const isNegation = name.startsWith("--no-") && !this.flags.find(name);
    const positive = isNegation ? `--${name.slice(5)}` : name;
    const known = this.flags.find(positive);
    const flag = known ?? (isNegation && !this.isFirstReading ? undefined : this.#provisional(positive));
    return { name, attached, flag, isNegated: isNegation && flag !== undefined, isKept: flag !== known };
  }

  /** Takes a flag with the `value` that it is paired with. Tells whether the next argument is to be passed over. */
  take(argument: string, given: Given, value: string | undefined, next: string | undefined): boolean {
    const { name, attached, flag, isNegated, isKept } = given;
    if (isKept) this.parsed.kept.push([isNegated ? `--${name.slice(5)}` : name, (flag as Setter).path[0] ?? ""]);
    // After a subcommand, `--help` is the other parser's.
    const isTheirHelp = flag && "id" in flag && flag.id === "help" && this.parsed.positionals.length > 0;
    if (this.unknown === "keep" && (!flag || isTheirHelp)) {
      this.parsed.passesHelp ||= isTheirHelp === true || name === "--help";
      this.pass(argument);
    } else if (!flag) {
      const meant = this.flags.suggest(name);
      const isEarly = this.isFirstReading && !this.flags.outline.hasLibraries;
      const remedy = this.flags.hasSwitch("help") ? "see --help" : "remove it";
      const advice = isEarly ? `${remedy}, or import the library that adds it before configureSync` : remedy;
      this.#refuse(name, `unknown flag; ${meant ? `did you mean ${meant}?` : advice}`);
    } else if (isNegated) {
      if (!this.#mayBeBoolean(flag)) this.#refuse(name, "only a boolean flag can be negated; give this one a value");
      else if (attached !== undefined) this.#refuse(name, "takes no value; remove the = and what follows");
      else this.#record(name, flag, "false");
    } else if (attached !== undefined) this.#record(name, flag, attached);
    else return this.#takeBare(name, flag, value, next);
    return false;
  }

  /** The type of a key whose library is still to come is not known. A second reading finds out a wrong guess. */
  #mayBeBoolean(flag: Flag): boolean {
    // Nor is that of a key that is removed.
    if ("isRemoved" in flag && flag.isRemoved) return true;
    return isBoolean(flag) || (this.isFirstReading && "path" in flag && !this.flags.outline.spell(flag.path.join(".")));
  }

  #takeBare(name: string, flag: Flag, value: string | undefined, next: string | undefined): boolean {
    if (value === undefined && isBoolean(flag) && /^(?:no|off|0|false)$/i.test(next ?? "")) {
      this.#refuse(name, `would be true, with ${next} as an argument; write ${name}=${next}, or ${name}=true`);
    } else this.#record(name, flag, value);
    // What looks like an unknown flag in place of a missing value is that value, and may be a secret.
    return takesValue(flag) && !this.#mayBeBoolean(flag) && !this.flags.find(next?.split("=")[0] ?? "");
  }

  /** A path outside every field, and like none, may be for a library that is imported later. */
  #provisional(name: string): Setter | undefined {
    const setter = this.flags.outline.anyKey(name.slice(2));
    const [field = ""] = setter.path;
    if (this.unknown !== "later" || !/^--(?!no-)[^.]+(?:\.[^.]+)+$/.test(name)) return undefined;
    return nearest(field, this.flags.outline.fields) === undefined ? setter : undefined;
  }

  #record(name: string, flag: Flag, given: string | undefined): void {
    const text = given ?? (this.#mayBeBoolean(flag) ? "true" : undefined);
    if (text === undefined && takesValue(flag))
      this.#refuse(name, `needs a value; write ${name} VALUE, or ${name}=VALUE if it begins with -`);
    else if (!("id" in flag)) this.#set(name, flag, text ?? "");
    else if (text !== undefined && !takesValue(flag))
      this.#refuse(name, "takes no value; remove the = and what follows");
    else if (text === "") this.#refuse(name, "needs a value, and this one is empty");
    else if (flag.id === "set") this.#setByPath(name, text ?? "");
    else
      this.parsed.switches.set(flag.id, [
        ...(this.parsed.switches.get(flag.id) ?? []),
        { flag: name, text: text ?? "" },
      ]);
  }

  #set(flag: string, { path, model, isNegative }: Setter, text: string): void {
    const key = path.join(".");
    const meant = isNegative ? opposite(text) : text;
    const [on, off] = model.keyword("~switch") ?? ["true", "false"];
    this.parsed.values.push({
      flag,
      path,
      text: meant === "true" ? on : meant === "false" ? off : meant,
      adds: this.#lists.has(key),
    });
    if (model.wantsFile && model.admits("array")) this.#lists.add(key);
  }

  #setByPath(flag: string, assignment: string): void {
    const [dotted = "", text] = assignment.split(/=(.*)/s, 2);
    const { path } = this.flags.outline.anyKey(dotted);
    // The argument is not quoted: it may be a secret that lacks its path.
    if (text === undefined || path.length === 0 || path.includes(""))
      this.#refuse(flag, `write ${flag} path.to.key=value`);
    else this.parsed.values.push({ flag, path, text, adds: false });
  }

  #refuse(name: string, message: string): void {
    this.parsed.issues.push({ code: "usage", path: "", message, origin: { kind: "flag", name } });
  }
}

/** With `isFirstReading`, the arguments will be read again once the program's libraries are imported. */
export function parseArguments(
  argv: readonly string[],
  flags: Flags,
  unknown: Unknown,
  isFirstReading = false,
): Parsed {
  const parser = new Parser(flags, unknown, isFirstReading);
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  const given = argv.slice(0, end).map((argument) => (isFlag(argument) ? parser.identify(argument) : undefined));
  const { values, words } = pairUp(given.map((each, index) => roleOf(each, argv[index + 1])));
  for (let index = 0; index < end; index++) {
    const [argument, flag] = [argv[index] as string, given[index]];
    if (words.has(index)) {
      parser.parsed.positionals.push(argument);
      parser.pass(argument);
    } else if (flag && parser.take(argument, flag, argv[values.get(index) ?? -1], argv[index + 1])) index++;
  }
  parser.parsed.positionals.push(...argv.slice(end + 1));
  parser.pass(...argv.slice(end));
  return parser.parsed;
}
