import type { Definition } from "../../catalog/definition.js";
import { hookIssue, type PendingIssue } from "../../errors/issue.js";
import { isPromise, isSameValue } from "../../nodes/data.js";
import type { Tree } from "../../tree/tree.js";
import type { Listener } from "../scopes/link.js";

/** Anything that has a current tree. */
interface TreeHolder {
  readonly tree: Tree;
}

/** A listener of `onChange`. */
export interface Subscription {
  readonly definition: Definition;
  readonly listener: Listener;
  /** The scope in which it was added, whose overlays shape the values that it is told of. */
  readonly view: TreeHolder | undefined;
  cancel(): void;
  isCancelled?: boolean;
}

type ListenerCaller = (view: TreeHolder, listener: Listener, next: unknown, previous: unknown) => unknown;

/** Notes what each listener sees now. The result, called after the swap, tells those whose slice has changed. */
export function takeChanges(subscriptions: readonly Subscription[], session: TreeHolder) {
  const before = subscriptions.map((subscription) => ({
    subscription,
    previous: (subscription.view ?? session).tree.slice(subscription.definition),
  }));
  return (call: ListenerCaller, failed: (issue: PendingIssue) => void): void => {
    for (const { subscription, previous } of before) {
      const { definition, listener, view = session, isCancelled } = subscription;
      const next = view.tree.slice(definition);
      if (
        isCancelled ||
        next.issues.length > 0 ||
        previous.issues.length > 0 ||
        isSameValue(next.value, previous.value)
      )
        continue;
      const fail = (cause: unknown) => failed(hookIssue("an onChange listener", cause, definition.path));
      try {
        const result = call(view, listener, next.value, previous.value);
        if (isPromise(result)) result.then(undefined, fail);
      } catch (cause) {
        fail(cause);
      }
    }
  };
}
