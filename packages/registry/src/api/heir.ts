// What the registry does in a worker thread, for as long as that has loaded no configuration of its own.
import type { Definition } from "../catalog/definition.js";
import { issuesOf } from "../errors/config-error.js";
import type { RegistryState, Session } from "../runtime/loading/session.js";
import { Inheritance } from "../runtime/threads/inheritance.js";
import type { Address } from "../runtime/threads/mailbox.js";
import { configurationOf } from "./configuration.js";

export class Heir {
  /** Whether the thread has begun to load a configuration of its own. */
  isLoading = false;
  #inheritance: Inheritance | undefined;
  #isEnded = false;

  /** `onFirst` is told when there is a configuration, where there was none. */
  constructor(
    readonly ancestors: readonly Address[],
    readonly registry: RegistryState,
    readonly onFirst: (session: Session) => void,
  ) {}

  /** The inherited configuration. From the first call on, the thread hears of its parent's reloads. */
  inherit(): Session | undefined {
    if (this.#isEnded) return undefined;
    this.#inheritance ??= new Inheritance(this.ancestors, this.registry, (session) => this.#welcome(session));
    return this.#inheritance.session;
  }

  /** The same, if something has asked for it. */
  get session(): Session | undefined {
    return this.#inheritance?.session;
  }

  /**
   * Runs `onLoad` as for a late `define`, but after the running code, which may yet load a configuration of its own.
   * A timer would be too late: the event loop of a pool's thread may never turn.
   */
  start(definitions: readonly Definition[], known?: Session): void {
    const due = definitions.filter(({ spec, onLoad }) => !spec.lazy && onLoad.length > 0);
    if (due.length === 0) return;
    void Promise.resolve().then(() => {
      const session = this.isLoading ? undefined : (known ?? this.inherit());
      try {
        for (const definition of due) session?.noteUse(definition);
      } catch (error) {
        session?.report(issuesOf(error));
      }
    });
  }

  /** Gives the configuration that the thread had. */
  end(): Session | undefined {
    const inherited = this.#inheritance?.end();
    [this.#isEnded, this.#inheritance] = [true, undefined];
    return inherited;
  }

  #welcome(session: Session): void {
    // What `current()` gave may be kept, and must look for reloads as handles do.
    const newest = () => (this.inherit() ?? session).tree;
    session.configuration = configurationOf({
      session,
      get tree() {
        return newest();
      },
    });
    this.onFirst(session);
    this.start([...this.registry.catalog.definitions], session);
  }
}
