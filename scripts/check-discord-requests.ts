/** Checks the requests that the Discord stand-in logged, and the tests' sample messages, against Discord's OpenAPI description. */
import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { z } from "zod";
import { messageOf } from "../src/common/errors.js";

const SHOWN_FAILURES = 20;
const SHOWN_ERRORS = 3;
const FIXTURES = new URL("../tests/fixtures/discord-messages.json", import.meta.url);

const specSchema = z.looseObject({ paths: z.record(z.string(), z.record(z.string(), z.unknown())) });
const operationSchema = z.object({ requestBody: z.object({ content: z.record(z.string(), z.unknown()) }).optional() });
const requestSchema = z.object({ method: z.string(), path: z.string(), body: z.unknown().optional() });

type Spec = z.infer<typeof specSchema>;

/** `/users/@me` is taken before `/users/{user_id}`. */
function templateFor(spec: Spec, path: string): string | undefined {
  const parts = path.split("/");
  const matches = (template: string): boolean => {
    const wanted = template.split("/");
    return wanted.length === parts.length && wanted.every((part, at) => part === parts[at] || part.startsWith("{"));
  };
  return Object.keys(spec.paths)
    .filter(matches)
    .sort((a, b) => a.split("{").length - b.split("{").length)[0];
}

function faultOf(spec: Spec, ajv: Ajv2020, line: string): string | undefined {
  const { method, path, body } = requestSchema.parse(JSON.parse(line));
  const verb = method.toLowerCase();
  const template = templateFor(spec, path);
  const operation = template === undefined ? undefined : spec.paths[template]?.[verb];
  if (template === undefined || operation === undefined) return `${method} ${path} is an unknown route`;
  if (operationSchema.parse(operation).requestBody === undefined) {
    return body === undefined ? undefined : `${method} ${template} takes no body`;
  }
  const pointer = ["paths", template, verb, "requestBody", "content", "application/json", "schema"]
    .map((key) => encodeURIComponent(key.replaceAll("/", "~1")))
    .join("/");
  const validate = ajv.getSchema(`spec#/${pointer}`);
  if (validate === undefined) return `${method} ${template} takes no JSON`;
  if (validate(body)) return undefined;
  // Every branch of a union complains; those that got furthest into the body are the likeliest to be right.
  const errors = (validate.errors ?? []).toSorted((a, b) => b.instancePath.length - a.instancePath.length);
  return `${method} ${template} has an invalid body: ${ajv.errorsText(errors.slice(0, SHOWN_ERRORS), { dataVar: "body" })}`;
}

/** The tests' messages stand for what Discord sends, so they must have its form too. */
function faultsOfFixtures(ajv: Ajv2020): string[] {
  // The description knows only a reply's type of reference, 0, though Discord's manual gives a forward's as 1.
  const json = readFileSync(FIXTURES, "utf8").replaceAll(
    '"message_reference": { "type": 1',
    '"message_reference": { "type": 0',
  );
  const messages = z.record(z.string(), z.unknown()).parse(JSON.parse(json));
  return Object.entries(messages).flatMap(([name, message]) =>
    ajv.validate("spec#/components/schemas/MessageResponse", message)
      ? []
      : [`The message "${name}" is invalid: ${ajv.errorsText(ajv.errors?.slice(0, SHOWN_ERRORS))}`],
  );
}

function check(logFile: string, specFile: string): string[] {
  const lines = readFileSync(logFile, "utf8").trimEnd().split("\n");
  if (lines[0] === "" && lines.length === 1)
    return [`${logFile} is empty: run the tests with DISCORD_REQUEST_LOG set.`];
  const spec = specSchema.parse(JSON.parse(readFileSync(specFile, "utf8")));
  const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(spec, "spec");
  const failures = lines.flatMap((line, index) => {
    const at = `${logFile}:${index + 1}`;
    try {
      const fault = faultOf(spec, ajv, line);
      return fault === undefined ? [] : [`${at}: ${fault}`];
    } catch (error) {
      return [`${at}: could not be checked: ${messageOf(error)}`];
    }
  });
  console.log(`${lines.length - failures.length} of ${lines.length} requests match Discord's OpenAPI description.`);
  return [...failures, ...faultsOfFixtures(ajv)];
}

const [logFile, specFile] = process.argv.slice(2);
if (logFile === undefined || specFile === undefined) {
  console.error("Usage: tsx scripts/check-discord-requests.ts LOG SPEC");
  process.exitCode = 2;
} else {
  try {
    const failures = check(logFile, specFile);
    for (const failure of failures.slice(0, SHOWN_FAILURES)) console.error(failure);
    process.exitCode = failures.length === 0 ? 0 : 1;
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
}
