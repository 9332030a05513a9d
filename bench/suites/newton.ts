import {
  factor,
  polygone_newton,
  polynomial,
  truncatedExponential,
} from "../../kernel-lib/index.js";
import { pariSeconds, type Row, runPeer, seconds } from "../measure.js";

/** Quick work is repeated, since PARI/GP's clock counts whole milliseconds. */
const REPEATS = 5;

/** Expressions that both programs expand, outside the timed part. */
const TO_FACTOR: [name: string, expression: string][] = [
  ["the truncated exponential of degree 200", String(truncatedExponential(200))],
  ["the Swinnerton-Dyer polynomial of degree 64", swinnertonDyer([2, 3, 5, 7, 11, 13])],
  ["(X + 1)^360 − 1", "(X + 1)^360 - 1"],
  ["a product of four of degree 50", [2, 3, 5, 7].map(dense).join(" * ")],
];

function dense(seed: number): string {
  const coefficient = (k: number): bigint =>
    (BigInt(seed) ** BigInt(40 + k) % 1000000007n) - 500000000n;
  return `(${polynomial(Array.from({ length: 51 }, (_, k) => coefficient(k)))})`;
}

/** The product of X ± √p ± √q…: if f(X + √p) = a + b√p, the next one is a² − pb². */
function swinnertonDyer(primes: number[]): string {
  let f = polynomial("X");
  for (const p of primes) {
    let [a, b] = [polynomial(0), polynomial(0)];
    for (const c of f.coefficients.toReversed())
      [a, b] = [a.mul("X").add(b.mul(p)).add(c), b.mul("X").add(a)];
    f = a.pow(2).sub(b.pow(2).mul(p));
  }
  return String(f);
}

/** Both sides are given the polynomial, and find every valuation from its coefficients. */
async function polygonRow(): Promise<Row> {
  const f = truncatedExponential(8000);
  return {
    work: "Polygon of the truncated exponential of degree 8000 at 5",
    ours: await seconds(() => polygone_newton(f, 5)),
    unit: "s",
    peer: pariSeconds("newtonpoly(f, 5)", "f = Polrev(vector(8001, k, 1/(k - 1)!))"),
    atMost: { ratio: 1 },
  };
}

/** The same work when no denominator divides the next, so that each needs a long division. */
async function unrelatedPolygonRow(): Promise<Row> {
  const { coefficients } = truncatedExponential(8000);
  const f = polynomial(coefficients.map((c, k) => c.div((k + 2) ** 2)));
  return {
    work: "The same with coefficients 1/((k + 2)²·k!)",
    ours: await seconds(() => polygone_newton(f, 5)),
    unit: "s",
    peer: pariSeconds("newtonpoly(f, 5)", "f = Polrev(vector(8001, k, 1/((k + 1)^2 * (k - 1)!)))"),
  };
}

async function factorRow(name: string, expression: string): Promise<Row> {
  const f = polynomial(expression);
  const expected = runPeer("gp", ["-q", "-f", "-s", "500M"], `print(#factor(${expression})~)`);
  if (expected !== undefined && Number(expected) !== factor(f).factors.length) {
    throw new Error(`PARI/GP finds ${expected.trim()} factors of ${name}.`);
  }
  const ours = await seconds(() => Array.from({ length: REPEATS }, () => factor(f)));
  const peer = pariSeconds(`for(run = 1, ${REPEATS}, factor(f))`, `f = ${expression}`);
  return {
    work: `Factor ${name}`,
    ours: ours / REPEATS,
    unit: "s",
    peer: peer && { ...peer, value: peer.value / REPEATS },
  };
}

export default async function* newton(): AsyncIterable<Row> {
  yield await polygonRow();
  yield await unrelatedPolygonRow();
  for (const [name, expression] of TO_FACTOR) yield await factorRow(name, expression);
}
