import { withConfig } from "@cotree/cli-bridge";
import { cached, log, serve, server } from "./index.js";

const options = {
  name: "example",
  description: "Starts a server, asks it for its users through a file cache, and stops.",
  envvar: "APP_CONFIG",
  optionsMap: { "--port": "server.port" },
};

await withConfig(options, async () => {
  console.log("Port:", server.port);
  const { url, close } = await serve((line) => log("info", line));
  try {
    const answer = await cached(`${url}/users`, async () => {
      const response = await fetch(`${url}/users`, { headers: { authorization: `Bearer ${server.token ?? ""}` } });
      return response.text();
    });
    const users: { name: string }[] = JSON.parse(answer);
    console.log("Users:", users.map(({ name }) => name).join(", "));
  } finally {
    close();
  }
});
