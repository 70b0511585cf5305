export default {
  test: {
    testTimeout: 60_000,
    expect: { poll: { timeout: 15_000, interval: 20 } },
    // The built package is what is tested, so Node loads it as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
};
