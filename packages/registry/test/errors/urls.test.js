import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { Type } from "../../dist/index.js";
import { trial } from "../layers/trial.js";
import { failure, sandbox } from "../sandbox.js";

const URL = "pg://shop:hunter22@db/x";
const dumped = async (text) => (await sandbox().load({ sources: [{ text }] })).dump().text;

test.each([
  "redis://:%s@h",
  "pg://ann@example.org:%s@h/d",
  "mongodb://u:%s@a:1,b:2/x",
  "a://u:%s@h,b://v:%s@i",
  "jdbc:postgresql://h/d?user=u&password=%s&ssl=true",
])("the password is masked in %s", async (template) => {
  for (const password of template.includes("?") ? ["hunter22"] : ["hunter22", "12345", "a@b", "a/b#c?d", 'a"b'])
    expect(await dumped(template.replaceAll("%s", password))).toBe(template.replaceAll("%s", "[secret]"));
});

test.each([
  "http://h:80/@scope/name",
  "http://h:80?mail=a@b",
  "http://[::1]:80/@x",
  "http://localhost:${PORT}/@me",
  "ssh://git@h/x",
  "file:///c:/x@y",
  "C:/a:b@c",
  '{"url":"http://h:80","mail":"a@b"}',
  "see http://h:80 or write to a@b",
])("%s has no password", async (text) => {
  expect(await dumped(text)).toBe(text);
});

test("output masks it, and reads, reveal and save keep it", async () => {
  const model = Type.Object({ url: Type.String({ default: URL }), urls: Type.Array(Type.String()) });
  const values = { it: { url: `${URL}2`, urls: [URL] }, lab: { url: URL } };
  const { config, handle, path } = await trial(model, { sources: [values] });
  const shown = config.run(() =>
    inspect([handle, config.dump(), config.explain("it.url"), config.get("lab")], { depth: 9 }),
  );
  expect(shown).toContain("pg://shop:[secret]@db/x");
  expect(shown).not.toContain("hunter22");
  await config.save(path("saved.json"));
  expect([config.get(), config.dump({ reveal: true })]).toEqual([values, values]);
  expect(JSON.parse(readFileSync(path("saved.json"), "utf8"))).toEqual(values);
});

const validate = ({ url }, report) => report("url", `${new globalThis.URL(url).password} is weak in ${url}`);
test.each([
  ["a type", Type.Integer(), { env: { APP_IT__URL: URL } }],
  [
    "a rule, on a long value",
    Type.String({ maxLength: 3 }),
    { env: { APP_IT__URL: `pg://u:${"hunter22".repeat(20)}@h` } },
  ],
  ["validate", Type.String(), { env: { APP_IT__URL: URL }, spec: { validate } }],
  ["a URL given for a file", Type.String(), { env: { APP_IT__URL_FILE: URL } }],
  ["a URL given for a source", Type.Optional(Type.String()), { sources: [URL] }],
])("the error for %s does not show it", async (_, url, options) => {
  const { message } = await failure(trial(Type.Object({ url }), options));
  expect(message).toContain("[secret]");
  expect(message).not.toContain("hunter22");
});

test.each([
  "Server=db;User Id=u;Password=%s;Pooling=true",
  "Pwd=%s;Server=db",
  "Driver={SQL};PWD=%s",
  "host=db password=%s user=u",
  "host=db sslpassword = %s",
  "u:%s@tcp(db:3306)/shop",
  "u:%s@(db:3306)/shop",
  "cache:6379,password=%s,ssl=true",
  "u:%s@unix(/run/db.sock)/shop",
  "jdbc:mysql://db/shop?pwd=%s&ssl=1",
])("the password is masked in the connection string %s", async (template) => {
  const awkward = template.includes(";") ? ["two words", "{a;b}", '"a;b"'] : template.includes(" ") ? ["'a b'"] : [];
  for (const password of ["hunter22", "a@b:c", ...awkward])
    expect(await dumped(template.replace("%s", password))).toBe(template.replace("%s", "[secret]"));
});

test.each(["PWD=/home/ann", "passwordless=true", "write --db.password=VALUE", "a=b@c"])("%s is shown", async (text) => {
  expect(await dumped(text)).toBe(text);
});

test.each(["select 1 where password = ? and id = ?", "update u set password=$1", "Server=db;Password={0};"])(
  "a placeholder is no password: %s",
  async (text) => expect((await sandbox().load({ sources: [{ text }] })).dump()).toEqual({ text }),
);
