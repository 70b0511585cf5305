import type { Configuration, Options, Registry } from "@cotree/registry";
import { type inspect, printable } from "@cotree/registry/internal";
import type { Program } from "../writers/program.js";

export type Inspection = Awaited<ReturnType<typeof inspect>>;

/** How one load of a command departs from the application's. */
export interface LoadChanges extends Partial<Parameters<typeof inspect>[2]> {
  readonly options?: Options;
  /** Files on top of those of `--config`. */
  readonly files?: readonly string[];
}

/** One run of the `cotree` command. */
export interface Invocation extends Program {
  readonly operands: readonly string[];
  readonly format: string;
  readonly registry: Registry | undefined;
  /** The application's options, with those of the command line. */
  readonly options: Options;
  has(switchId: string): boolean;
  load(options?: Options): Promise<Configuration>;
  inspect(departure?: LoadChanges): Promise<Inspection>;
}

export interface Outcome {
  readonly output: string;
  readonly exitCode?: number;
}

export function json(value: unknown): string {
  const text = JSON.stringify(value ?? null, (_, member) => (typeof member === "bigint" ? String(member) : member), 2);
  return `${text.split("\n").map(printable).join("\n")}\n`;
}

/** Rows of cells as lines, in columns. A very long cell does not widen its column. */
export function columns(rows: readonly (readonly string[])[]): string {
  const widthOf = (index: number) =>
    Math.min(
      48,
      rows.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 0),
    );
  const widths = (rows[0] ?? []).map((_, index) => widthOf(index));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, index) => cell.padEnd(widths[index] ?? 0))
          .join("   ")
          .trimEnd()}\n`,
    )
    .join("");
}
