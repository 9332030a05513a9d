import {
  alcoholCounts,
  differentialEquation,
  linearRecurrence,
  treeCounts,
  treeEquation,
} from "../../kernel-lib/index.js";
import { pariSeconds, type Row, runPeer, seconds } from "../measure.js";

const MODULUS = 1000000007n;

/**
 * Newton's iteration as the library does it: the same precisions, the same products, and the inverse
 * of the slope carried along. `tangent(G, m, n)` gives P modulo xⁿ and its slope modulo xᵐ.
 */
const NEWTON = `
  low(a, b, n) = (a * b) % x^n;
  newton(tangent, n) = {
    if (n == 1, return([1 + 0 * x, 1 + 0 * x]));
    my(m = ceil(n / 2), k = ceil(m / 2), before = newton(tangent, m), G = before[1], H = before[2]);
    my(t = tangent(G, m, n));
    if (m > 1, H -= x^k * low(H, low(t[2], H, m) \\ x^k, m - k));
    [G - x^m * low(t[1] \\ x^m, H % x^(n - m), n - m), H];
  };
  trees(G, m, n) = {
    my(S = G^2 % x^n);
    [G - 1 - x * low(S, 1 + G + S, n - 1), 1 - x * (2 * G + low(S % x^m, 3 + 4 * G, m - 1))];
  };
  alcohols(A, m, n) = {
    my(S = A^2 % x^n, A2 = subst(A, x, x^2) % x^n, A3 = subst(A % x^(n \\ 3 + 1), x, x^3) % x^n);
    [(A - 1 - x * (low(A, S + 3 * A2, n - 1) + 2 * A3) / 6) % x^n, (1 - x * (S + A2) / 2) % x^m];
  }`;

const LAGRANGE = `
  block(n, a, b) = {
    if (b - a == 1,
      my(p = (a - n) * prod(i = 1, 3, 2 * n + 3 * a + i));
      return([p, (a + 1) * prod(i = 2, 4, 3 * a + i), p]));
    my(l = block(n, a, (a + b) \\ 2), r = block(n, (a + b) \\ 2, b));
    [if (b < n, l[1] * r[1]), l[2] * r[2], l[3] * r[2] + l[1] * r[3]];
  };
  count(n) = my(t = block(n, 0, n)); (-1)^n * 2 * (t[2] + t[3]) / t[2]`;

/** Times the peer, after making sure that it computes the same last term. */
function samePari(last: bigint, expression: string, setup: string): Row["peer"] {
  const test = `if ((${expression}) % ${MODULUS} != ${last % MODULUS}, print("another result"))`;
  return pariSeconds(test, setup);
}

async function listRow(
  work: string,
  counts: () => bigint[],
  expression: string,
  setup: string,
  ratio: number,
): Promise<Row> {
  let last = 0n;
  const ours = await seconds(() => (last = counts().at(-1)!));
  return { work, ours, unit: "s", peer: samePari(last, expression, setup), atMost: { ratio } };
}

/** The derived recurrence, written out as one would by hand, with Horner's rule. */
function unrolling(): string {
  const p = linearRecurrence(treeEquation()).coefficients.map(({ coefficients }) =>
    coefficients.map(String).reduceRight((inner, c) => `(${inner} * n + ${c})`),
  );
  const order = p.length - 1;
  const sum = p.slice(0, -1).map((q, s) => `${q} * f[n + ${s + 1}]`);
  return `unroll(N) = {
    my(f = concat([${treeCounts(order - 1)}], vector(N - ${order - 1})));
    for (n = 0, N - ${order}, f[n + ${order + 1}] = (${sum.join(" + ")}) \\ -${p[order]});
    f[N + 1];
  }`;
}

/** In a process of its own, whose peak memory is then that of this one call and of Node. */
function* oneTermRows(): Iterable<Row> {
  const library = new URL("../../dist/library/index.js", import.meta.url).href;
  for (const method of ["lagrange", "linear"]) {
    const script = `
      const { treeCount } = await import(${JSON.stringify(library)});
      const start = performance.now();
      const count = treeCount(100000, { method: "${method}" });
      console.log(performance.now() - start, process.resourceUsage().maxRSS, String(count % ${MODULUS}n));`;
    const output = runPeer(process.execPath, ["--input-type=module"], script)!;
    const [milliseconds, kilobytes, residue] = output.split(" ").map(Number);
    const work = `treeCount(100000), method "${method}"`;
    const peer =
      method === "lagrange" ? samePari(BigInt(residue), "count(100000)", LAGRANGE) : undefined;
    yield { work, ours: milliseconds / 1000, unit: "s", peer };
    yield { work, note: "peak memory", ours: kilobytes / 1024, unit: "MB", atMost: { value: 200 } };
  }
}

export default async function* trees(): AsyncIterable<Row> {
  yield await listRow(
    "f₀…f₂₀₀₀₀, linear recurrence",
    () => treeCounts(20000),
    "unroll(20000)",
    unrolling(),
    1.2,
  );
  yield await listRow(
    "f₀…f₃₀₀₀, Newton",
    () => treeCounts(3000, { method: "newton" }),
    "polcoef(newton(trees, 3001)[1], 3000)",
    NEWTON,
    3,
  );
  yield await listRow(
    "Alcohols to 2000, Newton",
    () => alcoholCounts(2000),
    "polcoef(newton(alcohols, 2001)[1], 2000)",
    NEWTON,
    4,
  );
  yield* oneTermRows();
  yield {
    work: "Deriving the differential equation of 2-3-…-8 trees",
    ours: await seconds(() => differentialEquation(treeEquation(8))),
    unit: "s",
  };
}
