import "@cotree/registry";

Deno.test(
  "the import leaves no timer for Deno to take for a leak",
  { sanitizeOps: true, sanitizeResources: true },
  () => new Promise((resolve) => setTimeout(resolve, 1200)),
);
