import { basename } from "node:path";
import { type Key, paragraph, printable } from "@cotree/registry/internal";
import { type Flags, isBooleanModel } from "../argv/flags.js";
import type { Terminal } from "../terminal/terminal.js";
import { chaptersOf, isSettable, type Program } from "./program.js";
import { marksText, requirementText, rulesText, typeText } from "./wording.js";

const WIDEST = 100;
/** Stands for a space at which a line should not break. */
const GLUE = "\u00a0";

/** Lays out help for one terminal. */
export class Page {
  readonly width: number;

  constructor(readonly terminal: Terminal) {
    this.width = Math.min(terminal.width ?? 80, WIDEST);
  }

  /** Users' text, wrapped and indented. */
  paragraph(text: string, indent = 0): string[] {
    return paragraph(text, this.width - indent).map((line) => " ".repeat(indent) + line);
  }

  heading(text: string): string[] {
    return ["", this.terminal.style("bold", printable(text))];
  }

  /** Two columns, of which the second wraps. */
  table(rows: readonly (readonly [term: string, text: string])[]): string[] {
    const column = Math.max(...rows.map(([term]) => term.length)) + 4;
    const isNarrow = this.width - column < 24;
    return rows.flatMap(([term, text]) => {
      const head = `  ${this.terminal.style("cyan", term)}`;
      const [first = "", ...more] = this.paragraph(text, isNarrow ? 6 : column);
      return isNarrow ? [head, first, ...more] : [head + first.slice(term.length + 2), ...more];
    });
  }

  switches(flags: Flags): string[] {
    const rows = flags.switches.flatMap((entry) => {
      const names = flags.namesOf(entry).join(", ");
      const term = `${names.startsWith("--") ? "    " : ""}${names} ${entry.value ?? ""}`.trimEnd();
      return names ? [[term, entry.description] as const] : [];
    });
    return rows.length > 0 ? [...this.heading("Options"), ...this.table(rows)] : [];
  }

  key(key: Key, flags: Flags): string[] {
    if (!isSettable(key, flags)) return this.paragraph(`${key.path.join(".")}: ${key.description}`, 2);
    const { style } = this.terminal;
    const isSwitch = key.model.branches.length === 1 && isBooleanModel(key.model);
    const isOn = key.default === (key.model.keyword("~switch")?.[0] ?? true);
    const negatable = (name: string) =>
      isSwitch && isOn && /^--(?!no-)/.test(name) ? [name, `--no-${name.slice(2)}`] : name;
    const path = key.path.join(".");
    const byPath = flags.hasSwitch("set") ? `--set ${path}${key.model.admitsContainer ? ".KEY" : ""}=VALUE` : path;
    const names = [...new Set(flags.of(key).flatMap(negatable))].join(", ") || byPath;
    const head = this.paragraph(isSwitch ? names : `${names} <${typeText(key.model)}>`, 2);

    const preset = key.shownDefault;
    const facts = [
      ...(isSwitch ? ["boolean"] : []),
      requirementText(key) ?? (preset === undefined ? "optional" : `default: ${preset}`),
      ...(key.isSecret && preset === undefined ? ["secret"] : []),
      ...marksText(key).map((mark) => mark.replaceAll(" ", GLUE)),
      ...[...rulesText(key), ...key.variables.map((name) => `env: ${name}`)].map((fact) => fact.replace(" ", GLUE)),
    ];
    return [
      ...head.map((line) => line.replace(/(?<= )-[^\s,]+/g, (name) => style("cyan", name))),
      ...this.paragraph(key.description, 6),
      ...this.paragraph(facts.join(", "), 6).map((line) => style("dim", line.replaceAll(GLUE, " "))),
    ];
  }
}

/** The text of `--help`: the switches, then each library's keys. */
export function help(program: Program, terminal: Terminal): string {
  const { flags, name = basename(process.argv[1] ?? "app"), description, envvar = "COTREE_FILE" } = program;
  const page = new Page(terminal);
  const lines = [
    `${terminal.style("bold", "Usage:")} ${printable(name)} [options]`,
    ...(description ? ["", ...page.paragraph(description)] : []),
    ...page.switches(flags),
    "",
    ...page.paragraph(`Files may also be named in ${envvar}. Variables win over files, and flags over variables.`),
    ...chaptersOf(program).flatMap((chapter) => [
      ...page.heading(chapter.title),
      ...page.paragraph(chapter.description, 2),
      ...chapter.keys.flatMap((key) => page.key(key, flags)),
    ]),
  ];
  return `${lines.join("\n")}\n`;
}
