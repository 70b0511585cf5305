// The tests that mutants meet.
import { BaseSequencer } from "vitest/node";
import usual from "../../packages/registry/vitest.config.js";

const isSlow = ({ moduleId }) => /laws|limits|node-config|reload|cli-bridge/.test(moduleId);

/** A run ends at its first failure, so the quick files come first. */
class QuickFirst extends BaseSequencer {
  async sort(files) {
    return files.toSorted((a, b) => isSlow(a) - isSlow(b));
  }
}

export default {
  test: {
    ...usual.test,
    include: ["packages/{registry,cli-bridge}/test/**/*.test.js"],
    // These look at the source or the bundle, which Stryker has changed.
    exclude: ["**/{architecture,copies}.test.js", "**/packaging/**"],
    setupFiles: ["scripts/quality/child-processes.js"],
    sequence: { sequencer: QuickFirst },
  },
};
