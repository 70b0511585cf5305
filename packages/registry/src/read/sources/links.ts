import { lstatSync, readlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/**
 * Follows each symbolic link once. Kubernetes updates a volume by pointing one link, `..data`, at a new directory;
 * files that are read through one `Links` all come from the same one.
 */
export class Links {
  readonly #targets = new Map<string, string>();

  /** The path with the links in it replaced by their targets. */
  resolve(path: string): string {
    const known = this.#targets.get(path);
    if (known) return known;
    // The links to open descriptors lead nowhere that could be opened.
    if (dirname(path) === path || /^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(path)) return path;
    const direct = join(this.resolve(dirname(path)), basename(path));
    // A loop ends here, and is reported when the file is opened.
    this.#targets.set(path, direct);
    const target = direct === path ? this.#follow(direct) : this.resolve(direct);
    this.#targets.set(path, target);
    return target;
  }

  #follow(path: string): string {
    try {
      if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
      const target = readlinkSync(path);
      // After another link, `..` means something that only the system knows.
      return /[^./\\][/\\]+\.\.(?:[/\\]|$)/.test(target) ? path : this.resolve(resolve(dirname(path), target));
    } catch {
      return path;
    }
  }
}
