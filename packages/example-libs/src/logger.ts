import { appendFileSync } from "node:fs";
import { define, Instance, Path, Type } from "@cotree/registry";

const LEVELS = ["debug", "info", "warn", "error"] as const;

const Clock = Instance(
  {
    system: { create: () => ({ now: () => new Date() }) },
    frozen: {
      model: Type.Object({
        at: Type.String({ format: "date-time", description: "The time that a frozen clock shows" }),
      }),
      create: ({ at }) => ({ now: () => new Date(at) }),
    },
  },
  { default: { class: "system" } },
);

/** The logger's slice. */
export const logging = define({
  field: "log",
  model: Type.Object({
    level: Type.Enum(LEVELS, { default: "info", description: "The least severe level that is written" }),
    file: Type.Optional(Path({ description: "A file to append to, in place of standard output" })),
    clock: Clock,
  }),
  environ: { LOG_LEVEL: "level" },
  flags: { "--log-level": "level" },
});

/** Writes a line, if its level is severe enough. */
export function log(level: (typeof LEVELS)[number], message: string): void {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(logging.level)) return;
  const line = `${logging.clock.now().toISOString()} ${level} ${message}\n`;
  if (logging.file) appendFileSync(logging.file, line);
  else process.stdout.write(line);
}
