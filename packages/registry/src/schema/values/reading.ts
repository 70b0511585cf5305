/** The result of reading a scalar: its value, or else why not, if there is more to say than "expected". */
export type Reading<Value = unknown> = { readonly value: Value } | { readonly why: string };

export const REFUSED = { why: "" };
