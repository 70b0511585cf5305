// The configuration of a thread that loads none: that of the nearest thread above it which has one.
import { running } from "../../resolve/reuse.js";
import { Loader } from "../loading/loader.js";
import { type RegistryState, Session } from "../loading/session.js";
import { runAsync } from "../loading/steps.js";
import { type Address, Mailbox } from "./mailbox.js";
import { isOldNews, type Message, optionsFrom, variablesFrom } from "./message.js";

export class Inheritance {
  readonly #mailboxes: readonly Mailbox[];
  #message: Message | undefined;
  #session: Session | undefined;
  #hasLooked = false;
  #isEnded = false;

  /** `onFirst` is told when there is a configuration, where there was none. */
  constructor(
    addresses: readonly Address[],
    readonly registry: RegistryState,
    readonly onFirst: (session: Session) => void,
  ) {
    this.#mailboxes = addresses.map((address) => new Mailbox(address));
    for (const mailbox of this.#mailboxes) mailbox.listen(() => this.#look());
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
    if (this.#isEnded) return;
    const [previous, known] = [this.#message, this.#session];
    const message = this.#mailboxes.find(({ newest }) => newest)?.newest;
    if (message === previous) return;
    this.#message = message;
    this.#session = message && (known ?? new Session(this.registry, {}));
    this.registry.scope.epoch++;
    if (!message || !this.#session) return void known?.close().catch(known.notices.fail);

    const session = this.#session;
    session.inherit(this.#loaderFor(message, session));
    if (message.isClosed) session.deactivate().catch(session.notices.fail);
    else if (previous?.isClosed) runAsync(session.activate()).catch(session.notices.fail);
    if (!known) this.onFirst(session);
  }

  #loaderFor(message: Message, { loader, notices }: Session): Loader {
    const warn: typeof notices.warn = (issue) => (isOldNews(message, issue) ? undefined : notices.warn(issue));
    const lasting = { ...loader.session, warn };
    return new Loader(loader.catalog, optionsFrom(message), lasting, variablesFrom(message.env), message.files);
  }
}
