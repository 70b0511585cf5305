/** Nanoseconds for one of the `operations` that each call of `batch` does, once it is warm. */
export function timeWarm(batch, operations) {
  const runFor = (milliseconds) => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < milliseconds; calls += 10) for (let call = 0; call < 10; call++) batch();
    return ((performance.now() - start) * 1e6) / (calls * operations);
  };
  runFor(300);
  return { ns: runFor(300) };
}

/** Milliseconds for one call. */
export async function timeOnce(action) {
  const start = performance.now();
  await action();
  return { ms: performance.now() - start };
}
