// What depends on the kernel's scope, and on Stop.
import { beforeAll, expect, test } from "vitest";
import { verdictsIn } from "../support/exercises.js";
import { useKernel } from "../support/kernel.js";

const kernel = useKernel();
beforeAll(() => kernel.value('import * as cahier from "cahier";'));

const CHECK = `cahier.checkFunction("mine", {
  examples: [[[[1, 1], [0, 0], [2, 0]]]], reference: cahier.convexe_inf })`;

async function verdictOn(answer, check = CHECK) {
  await kernel.value(answer);
  const { outputs, traceback } = await kernel.run(check);
  expect(traceback).toBe("");
  return verdictsIn(outputs)[0];
}

test("a name that was never defined is not attempted", async () => {
  expect((await verdictOn("0")).status).toBe("not-attempted");
});

test.each([
  "const mine = cahier.convexe_inf",
  'import { convexe_inf as mine } from "cahier"',
  "const mine = cahier.convexe_inf.bind(null)",
  "const mine = (p) => cahier.convexe_inf(p)",
  "function mine(p) { const hull = cahier.convexe_inf([...p]); return hull }",
  'function mine(p) { const c = cahier; return c["convexe_inf"](p.slice()) }',
  "function mine(p) { const { convexe_inf: own } = cahier; return own(p.slice()) }",
  "const help = (p) => cahier.convexe_inf(p); function mine(p) { return help(p.slice()) }",
  "const mine = ((own) => (p) => own(p))(cahier.convexe_inf)",
])("%s is only the library's function", async (answer) => {
  expect((await verdictOn(answer)).message).toContain("the library's own convexe_inf");
});

test("an answer may call other functions of the library, and mention its own", async () => {
  const answer = `function mine(p) {
    // as cahier.convexe_inf(p) does
    const note = "cahier.convexe_inf";
    return cahier.prepare(p).filter(([, y]) => y === 0);
  }`;
  expect((await verdictOn(answer)).status).toBe("passed");
});

test("a verdict points to the earlier answer that is missing or wrong", async () => {
  const mine = "function mine(p) { return prepare(p) }";
  expect((await verdictOn(`function prepare(p) { return cahier.todo() } ${mine}`)).message).toBe(
    "It calls your prepare, which is not written yet. You may call cahier.prepare in its place.",
  );
  await verdictOn("function prepare(p) { return p }", CHECK.replace("mine", "prepare"));
  expect((await verdictOn(mine)).message).toContain(
    "your prepare, which did not pass its own check",
  );
});

test("Stop ends a check, takes its progress away and gives the console back", async () => {
  await kernel.value(
    "function mine(p) { cahier.withProgress('go', undefined, (bar) => { for (;;) bar.advance() }) }",
  );
  const started = kernel.broadcast("display_data", "Checking mine");
  const running = kernel.run(CHECK.replace("reference", "maxSeconds: 150, reference"));
  await started;
  kernel.client.kernel.interrupt();
  const stopped = await running;
  expect(stopped.error.ename).toBe("Interrupted");
  expect(verdictsIn(stopped.outputs)).toEqual([]);
  const after = await kernel.run(
    'await new Promise((done) => setTimeout(done, 20)); console.log("back"); cahier.display("shown"); undefined',
  );
  expect(after.stdout).toBe("back\n");
  expect(after.outputs.at(-1).data).toEqual({ "text/plain": "shown" });
});
