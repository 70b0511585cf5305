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

export const OUTPUT_SWITCHES: readonly Switch[] = [
  { id: "print-config", names: ["--print-config"], description: "Show every value and where it came from" },
  { id: "config-template", names: ["--config-template"], description: "Print a commented starter file" },
];
