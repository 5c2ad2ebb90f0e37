import { expect, it } from "vitest";
import { parseAddress } from "../../../src/storage/postgres/address.js";
import { withPsqlVariables } from "../../../src/storage/postgres/url.js";

it("adds psql's variables only where the address is silent", () => {
  const env = { PGSSLMODE: "require", PGSSLROOTCERT: "/my roots/a&b.crt" };
  const root = "sslrootcert=%2Fmy%20roots%2Fa%26b.crt";
  expect(withPsqlVariables("postgres://h/d", env)).toBe(`postgres://h/d?sslmode=require&${root}`);
  expect(withPsqlVariables("postgres://h/d?ssl=0", env)).toBe(`postgres://h/d?ssl=0&${root}`);
  expect(withPsqlVariables("postgres://h/d", {})).toBe("postgres://h/d");
});

it.each([
  ["postgresql://u:p@ss@h:1/d?user=a@b", "h:1"],
  ["postgresql://u:p@[::1]:2/d", "[::1]:2"],
  ["postgresql://u@/d?host=/run/postgresql&port=3", "/run/postgresql/.s.PGSQL.3"],
  ["postgresql://u:50%z@/d?host=/run/a:b&sslmode=disable", "/run/a:b/.s.PGSQL.5432"],
  ["postgresql://u@%2Frun%2Fpostgresql:4/d", "/run/postgresql/.s.PGSQL.4"],
  ["postgresql://u@a:1,b:2/d", undefined],
])("finds the server in %s", (url, label) => {
  if (label === undefined) expect(() => parseAddress(url)).toThrow("DATABASE_URL is not of the form");
  else expect(parseAddress(url).label).toBe(label);
});

it("uses no TLS on a Unix socket, whatever the mode", () => {
  expect(parseAddress("postgresql://u@/d?host=/run&sslmode=require").encryptions).toEqual([false]);
});

it("takes a database with an @ in its name, and still refuses a password that starts like a port", () => {
  expect(parseAddress("postgresql://localhost:5432/team@acme").label).toContain("localhost:5432");
  expect(() => parseAddress("postgresql://ada:5432/secret@localhost/team")).toThrow("In a password, write /");
});
