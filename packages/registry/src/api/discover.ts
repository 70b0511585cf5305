import { BOOLEAN, checkArgument, checkOptions, type Expected, PATH } from "../errors/options.js";
import { Formats } from "../read/formats/parse.js";
import { type Discovery, findingsOf } from "../read/sources/discovery.js";
import { Disk } from "../read/sources/disk.js";
import { absolutePath } from "../read/sources/paths.js";
import { Reader } from "../read/sources/reader.js";
import { type DiscoverSpec, type SourceObject, sourceOf } from "../read/sources/source.js";
import { environment } from "../read/sources/variables.js";
import { checkLoadOptions, type Options } from "../runtime/loading/options.js";

/** Options of `discover`. */
export interface DiscoverOptions {
  /** Where the search for the project's file begins. Default: the working directory. */
  readonly from?: string | URL | undefined;
  /** Lets the project's file run as a module, read variables, call resolvers and open any file. */
  readonly trusted?: boolean | undefined;
}

/** What `discover` returns. */
export interface DiscoverSource extends SourceObject {
  /** Looks for the files now. Give it the options of the load, if that has its own `env`, `cwd` or `formats`. */
  files(options?: Options): Discovery;
}

const NAME: Expected = [
  'a name for files, such as "tidy"',
  (value) => typeof value === "string" && /^[^./\\\0][^/\\\0]*$/.test(value),
];

/** The files of a command-line tool, lowest first: the system's, the user's and the nearest project's. */
export function discover(name: string, options: DiscoverOptions = {}): DiscoverSource {
  checkArgument("the name of discover()", name, NAME);
  checkOptions(options, { from: PATH, trusted: BOOLEAN });
  const spec: DiscoverSpec = { kind: "discover", name, from: options.from ?? ".", trusted: options.trusted === true };

  function files(loading: Options = {}): Discovery {
    const { env, cwd, formats } = loading;
    checkLoadOptions({ env, cwd, formats });
    const reader = new Reader(new Disk(), new Formats(formats ?? undefined), absolutePath(cwd ?? ".", process.cwd()));
    const { found, user, project } = findingsOf(spec, environment(env ?? process.env), reader);
    return { found, user, project };
  }

  return Object.assign(sourceOf(spec), { files });
}
