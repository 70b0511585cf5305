import { expect, test } from "vitest";
import { application, sandbox } from "../sandbox.js";

test.each([
  ["host=db password=a;hunter22 user=x", "host=db password=[secret] user=x"],
  ["pg://db?password=a;hunter22&ssl=1", "pg://db?password=[secret]&ssl=1"],
  ["Password=hunter22;User Id=x;", "Password=[secret];User Id=x;"],
  ["Password=hunter22;Server=db", "Password=[secret];Server=db"],
])("a password may hold a semicolon: %s", async (url, shown) => {
  expect((await sandbox().load({ sources: [{ url }] })).dump()).toEqual({ url: shown });
});

test("an overlay that replaces a secret's mapping does not show what the secret was taken from", async () => {
  const config = await application({ "c.yaml": "db: { password: '${vault.pass}' }\nvault: { pass: hunter22 }" }).load();
  expect(config.with({ db: { $replace: {} } }).dump().vault).toEqual({ pass: "[secret]" });
});
