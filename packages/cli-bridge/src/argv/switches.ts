import type { Options } from "../options.js";
import { usageError } from "../terminal/failure.js";

export type SwitchOptions = Pick<Options, "configArgument" | "builtinFlags" | "unknownFlags">;

/** A flag that steers loading or asks for output, as against one that sets a key. */
export interface Switch {
  readonly id: string;
  readonly names: readonly string[];
  /** What its value is called in help. Without it, the flag takes none. */
  readonly value?: string;
  readonly description: string;
}

export function loadingSwitches(configArgument = "--config"): Switch[] {
  return [
    {
      id: "config",
      names: ["-c", configArgument],
      value: "FILE",
      description: "Read a file or a directory; later ones win",
    },
    {
      id: "patch",
      names: ["-p", "--patch"],
      value: "A<-B",
      description: "Use these stages of each file, as in 'base<-prod'",
    },
    { id: "set", names: ["--set"], value: "PATH=VALUE", description: "Set any key" },
  ];
}

export const HELP: Switch = { id: "help", names: ["-h", "--help"], description: "Show this help" };

const OUTPUT_SWITCHES: readonly Switch[] = [
  { id: "print-config", names: ["--print-config"], description: "Show every value and where it came from" },
  { id: "config-template", names: ["--config-template"], description: "Print a commented starter file" },
];

const SPELLINGS = [...loadingSwitches(), ...OUTPUT_SWITCHES, HELP].flatMap(({ names }) => names);

/** The switches that a program has, under the spellings that it keeps. A `configArgument` is its own, and stays. */
export function switchesOf({ configArgument, builtinFlags, unknownFlags }: SwitchOptions): Switch[] {
  const unknown = builtinFlags?.find((name) => name !== configArgument && !SPELLINGS.includes(name));
  if (unknown !== undefined)
    throw usageError(`builtinFlags names ${JSON.stringify(unknown)}; the built-in flags are ${SPELLINGS.join(", ")}`);
  // Another parser may well have a `-h` of its own.
  const kept = builtinFlags ?? SPELLINGS.filter((name) => name !== "-h" || unknownFlags !== "keep");
  return [...loadingSwitches(configArgument), ...OUTPUT_SWITCHES, HELP].map((entry) => ({
    ...entry,
    names: entry.names.filter((name) => kept.includes(name) || (entry.id === "config" && name === configArgument)),
  }));
}
