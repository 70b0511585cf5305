// Serves what `vite build` has made, with the values of this deployment in the page.
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { configure } from "@cotree/registry";
import "./banner.js";

const config = await configure();
const read = (name) => readFileSync(join(import.meta.dirname, "dist", name), "utf8");
const assets = readdirSync(join(import.meta.dirname, "dist/assets")).map((name) => `/assets/${name}`);

function page() {
  // With no `<`, a value cannot end the script.
  const json = JSON.stringify(config.public()).replaceAll("<", "\\u003c");
  // A function, as `$&` means something in a replacement that is text.
  return read("index.html").replace(
    "<!--config-->",
    () => `<script id="config" type="application/json">${json}</script>`,
  );
}

const server = createServer(({ url }, response) => {
  if (url === "/") response.writeHead(200, { "content-type": "text/html" }).end(page());
  else if (assets.includes(url)) response.writeHead(200, { "content-type": "text/javascript" }).end(read(url));
  else response.writeHead(404).end();
});
server.listen(process.env.PORT ?? 3000, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
