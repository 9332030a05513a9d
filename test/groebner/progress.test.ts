import { afterEach, expect, test, vi } from "vitest";
import { groebnerBasis } from "../../kernel-lib/index.js";
import { useHost } from "../support/host.js";
import { referenceCases } from "./support.js";

const host = useHost();
afterEach(() => vi.restoreAllMocks());

test("a long run tells how many pairs wait", () => {
  let now = Date.now();
  vi.spyOn(Date, "now").mockImplementation(() => (now += 300));
  const { generators, variables, order } = referenceCases("groebner").find(
    ({ name }) => name === "cyclic-4 over Z",
  );
  groebnerBasis(generators, { variables, order });
  expect(host.shown[0].bundle["text/plain"]).toMatch(
    /^Gröbner basis +\d+ +pairs done, \d+ waiting/,
  );
  expect(host.updates.at(-1).bundle).toEqual({});
});

test("a basis is still right after a division that was stopped halfway", () => {
  const basis = groebnerBasis(["x^2 + x + 1", "y^2 + y + 1"]);
  expect(String(basis.reduce("x^3"))).toBe("1");
  let readings = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => {
    if (++readings > 1) throw new Error("Stopped");
    return 0;
  });
  expect(() => basis.reduce("x^9000*y^9000")).toThrow("Stopped");
  clock.mockRestore();
  expect(String(basis.reduce("x^4*y^3"))).toBe("x");
});
