import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A stand-in for AWS Secrets Manager on loopback. Gives the variables that lead the real client there, and only there. */
export async function secretsManager(secrets) {
  const server = createServer(async (request, response) => {
    const { SecretId } = await json(request);
    const isKnown = request.headers["x-amz-target"] === "secretsmanager.GetSecretValue" && SecretId in secrets;
    const body = isKnown
      ? { Name: SecretId, SecretString: secrets[SecretId] }
      : { __type: "ResourceNotFoundException" };
    response.writeHead(isKnown ? 200 : 400, { "content-type": "application/x-amz-json-1.1" }).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  return {
    AWS_ENDPOINT_URL: `http://127.0.0.1:${server.address().port}`,
    AWS_REGION: "eu-west-1",
    AWS_ACCESS_KEY_ID: "stand-in",
    AWS_SECRET_ACCESS_KEY: "stand-in",
    AWS_EC2_METADATA_DISABLED: "true",
    // The client announces on stderr which versions of Node it will drop.
    NODE_NO_WARNINGS: "1",
  };
}
