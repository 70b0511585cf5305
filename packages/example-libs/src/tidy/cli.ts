// A small tool with subcommands, which finds its own files. Try `node dist/tidy/cli.js config set tabWidth 2`.
import { existsSync, readFileSync } from "node:fs";
import { edit, withConfig } from "@cotree/cli-bridge";
import { discover, explain } from "@cotree/registry";
import { tidy } from "./format.js";

const found = discover("tidy");

const USAGE = `Commands:
  tidy format FILE...        Print files with spaces for tabs
  tidy config get KEY        Print a setting
  tidy config set KEY VALUE  Change a setting in your own file
  tidy config files          List the files that are read`;

function fail(message: string): void {
  console.error(message);
  process.exitCode = 2;
}

function format(file: string): void {
  if (existsSync(file)) process.stdout.write(tidy(readFileSync(file, "utf8")));
  else fail(`There is no file ${file}.`);
}

async function config([action, key, value]: readonly string[]): Promise<void> {
  const { found: files, user } = found.files();
  if (action === "files") for (const file of files) console.log(file);
  else if (action === "get" && key) console.log(explain(key).value);
  else if (action !== "set" || !key || value === undefined) fail(USAGE);
  else if (user) await edit(user, { set: { [key]: value } });
  else fail("There is no home directory to keep your settings in; set HOME.");
}

// With `lazy`, `config set` can mend a file that has a wrong value.
const options = { name: "tidy", description: USAGE, sources: [found], envPrefix: "TIDY", lazy: true };

await withConfig(options, async (_, { positionals: [command, ...rest] }) => {
  if (command === "config") await config(rest);
  else if (command !== "format") fail(USAGE);
  else for (const file of rest) format(file);
});
