// Durations and sizes, in a quarter of the code of schema/values/units.ts. That is possible because only defaults come
// here, and Node refuses a bad one. A property test holds the two to the same result.

const MILLISECONDS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

const millisecondsIn = (unit: string) => (/^(ms|mil)/.test(unit) ? 1 : (MILLISECONDS[unit.charAt(0)] as number));

const bytesIn = (unit: string) => (unit[1] === "i" ? 1024 : 1000) ** "bkmgtp".indexOf(unit.charAt(0));

/** Adds up the terms of `1h 30m`, `PT1H30M` or `2 KiB`. A bare number counts in `unit`. */
export function quantityOf(written: unknown, isDuration: boolean, unit: unknown = isDuration ? "ms" : "b"): number {
  const text = `${written}`.toLowerCase().replaceAll("_", "").replace(",", ".");
  const terms = Number.isNaN(+text) ? text.matchAll(/([\d.]+)\s*([a-z]+)/g) : [["", text, `${unit}`.toLowerCase()]];
  let total = 0;
  for (const [, digits = "", name = ""] of terms) {
    const product = +digits * (isDuration ? millisecondsIn : bytesIn)(name);
    total += Number.isInteger(+digits) ? product : +product.toPrecision(15);
  }
  return isDuration ? total : Math.round(total);
}
