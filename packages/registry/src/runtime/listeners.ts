import type { Definition } from "../catalog/definition.js";
import { hookIssue, type PendingIssue } from "../errors/issue.js";
import { isPromise, isSameData } from "../nodes/data.js";
import type { Listener } from "./protocol.js";
import type { View } from "./scope.js";

export interface Subscription {
  readonly field: string;
  readonly listener: Listener;
  /** The scope in which it was added, whose overlays shape the values that it is told of. */
  readonly view: View | undefined;
  isCancelled: boolean;
}

type Call = (view: View, listener: Listener, next: unknown, previous: unknown) => unknown;

function sliceIn({ tree }: View, field: string) {
  return tree.slice(tree.context.catalog.definitions.get(field) as Definition);
}

/** Notes what each listener sees now. The result, called after the swap, tells those whose slice has changed. */
export function takeChanges(subscriptions: readonly Subscription[], session: View) {
  const before = subscriptions.map((subscription) => ({
    subscription,
    previous: sliceIn(subscription.view ?? session, subscription.field),
  }));
  return (call: Call, failed: (issue: PendingIssue) => void): void => {
    for (const { subscription, previous } of before) {
      const { field, listener, view = session, isCancelled } = subscription;
      const next = sliceIn(view, field);
      if (isCancelled || next.issues.length > 0 || previous.issues.length > 0 || isSameData(next.value, previous.value))
        continue;
      const fail = (cause: unknown) => failed(hookIssue("an onChange listener", cause, field));
      try {
        const result = call(view, listener, next.value, previous.value);
        if (isPromise(result)) result.then(undefined, fail);
      } catch (cause) {
        fail(cause);
      }
    }
  };
}
