import { hydrate, onChange } from "@cotree/registry/define";
import { banner } from "./banner.js";

function show(id, text) {
  document.getElementById(id).textContent = text;
}

show("default", banner.text);
onChange(banner, ({ text, refresh }) => show("banner", `${text} (every ${refresh} ms)`));
hydrate(JSON.parse(document.getElementById("config").textContent));

try {
  show("key", banner.editorKey);
} catch (error) {
  show("key", error.message);
}
