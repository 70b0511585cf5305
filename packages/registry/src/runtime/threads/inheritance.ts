// The configuration of a thread that loads none: that of the thread which started it.
import { running } from "../../resolve/reuse.js";
import { type RegistryState, Session } from "../loading/session.js";
import { type Address, Mailbox } from "./mailbox.js";
import { optionsFrom, variablesFrom } from "./message.js";

export class Inheritance {
  readonly #mailbox: Mailbox;
  #session: Session | undefined;
  #hasLooked = false;
  #isEnded = false;

  /** `onFirst` is told when there is a configuration at last. */
  constructor(
    address: Address,
    readonly registry: RegistryState,
    readonly onFirst: (session: Session) => void,
  ) {
    this.#mailbox = new Mailbox(address);
    this.#mailbox.listen(() => this.#look());
  }

  /**
   * A pool may block its thread between tasks, so that no event comes before the next. So the first read after each
   * `await` looks for a reload. Later ones do not, or values would change in the middle of a function.
   */
  get session(): Session | undefined {
    if (this.#hasLooked || running.recording) return this.#session;
    this.#hasLooked = true;
    void Promise.resolve().then(() => {
      this.#hasLooked = false;
      this.registry.scope.epoch++;
    });
    this.#look();
    return this.#session;
  }

  /** The thread has a configuration of its own now. Gives the one that this replaces. */
  end(): Session | undefined {
    this.#isEnded = true;
    return this.#session;
  }

  #look(): void {
    const message = this.#isEnded ? undefined : this.#mailbox.take();
    if (!message) return;
    const given = [optionsFrom(message), variablesFrom(message.env), message.files] as const;
    const isFirst = !this.#session;
    this.#session ??= new Session(this.registry, {});
    this.#session.inherit(...given);
    this.registry.scope.epoch++;
    if (isFirst) this.onFirst(this.#session);
  }
}
