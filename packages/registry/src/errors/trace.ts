// Our frames are minified, and so many that they would push the caller's out of a trace.

type Frame = NodeJS.CallSite;

/** How far down the stack to look for the caller. */
const DEPTH = 100;

const fileOf = (frame: Frame) => frame.getFileName() ?? "";

/** The build gives this ending to the files of every copy, and to those of cli-bridge. */
const isOurs = (frame: Frame) => fileOf(frame).endsWith(".cotree.cjs");

const asFrames = (_: Error, frames: unknown) => frames;

/** The frames of the code that has called `below`, or awaits it, as V8 gives them. */
export function framesBelow(below: (...all: never[]) => unknown, depth: number): Frame[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  // `Reflect.set` does not throw under --frozen-intrinsics.
  if (!Reflect.set(Error, "prepareStackTrace", asFrames)) return [];
  Error.stackTraceLimit = depth;
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, below);
  const frames = holder.stack;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return Array.isArray(frames) ? frames : [];
}

function callersFrames(): Frame[] {
  const { stackTraceLimit: limit } = Error;
  const all = limit > 0 ? framesBelow(callersFrames, DEPTH + limit) : [];
  // Bundled into an application, we cannot tell our frames from the caller's. So all stay.
  if (!all.some(isOurs)) return all;
  const others = all.filter((frame) => !isOurs(frame));
  const caller = others.findIndex((frame) => !/^(?:node:|ext:|native$|$)/.test(fileOf(frame)));
  return caller < 0 ? [] : others.slice(caller, caller + limit);
}

/** The errors that were made where no caller was on the stack. */
const callerless = new WeakSet<object>();

/** Makes the trace of an error begin at the code that called cotree. */
export function traceFromCaller(error: Error, frames = callersFrames()): void {
  if (frames.length === 0) return void callerless.add(error);
  callerless.delete(error);
  // That is where source maps are applied, by Node or by a test runner.
  error.stack = Error.prepareStackTrace?.(error, frames) ?? [error, ...frames].join("\n    at ");
}

/** By the time that `fn` fails, its caller may have left the stack. So the caller is noted at the start. */
export function tracing<Async extends (...all: never[]) => Promise<unknown>>(fn: Async): Async {
  return ((...all) => {
    const frames = callersFrames();
    return fn(...all).catch((error) => {
      if (callerless.has(error)) traceFromCaller(error, frames);
      throw error;
    });
  }) as Async;
}
