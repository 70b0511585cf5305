import { define, Type } from "@cotree/registry";

/** The tool's own keys, which stand at the top of its files. */
export const settings = define({
  field: "",
  model: Type.Object({
    tabWidth: Type.Integer({ default: 4, minimum: 1, description: "How many spaces take the place of a tab" }),
    trim: Type.Boolean({ default: true, description: "Removes spaces at the end of a line" }),
  }),
});

/** The text with spaces for its tabs. */
export function tidy(text: string): string {
  const spaced = text.replaceAll("\t", " ".repeat(settings.tabWidth));
  return settings.trim ? spaced.replace(/ +$/gm, "") : spaced;
}
