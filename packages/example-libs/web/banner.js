// A library that runs on the server and in the browser.
import { Duration, define, Secret, Type } from "@cotree/registry/define";

export const banner = define({
  field: "banner",
  model: Type.Object({
    text: Type.String({ public: true, default: "Welcome" }),
    refresh: Duration({ public: true, default: "30s" }),
    editorKey: Secret({ default: "" }),
  }),
  environ: { BANNER_TEXT: "text", BANNER_EDITOR_KEY: "editorKey" },
});
