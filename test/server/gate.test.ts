import { once } from "node:events";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { makeSite, startLab, type Lab } from "../support/lab.js";

const site = makeSite({ "a.txt": "private", "page.html": "<script>1</script>", "p.svg": "<svg/>" });
let lab: Lab;
let authorization: string;
let cookie: string;

beforeAll(async () => {
  lab = await startLab(site);
  authorization = `token ${lab.token}`;
  cookie = (await lab.send("GET", `/lab?token=${lab.token}`, {})).headers["set-cookie"]![0].split(
    ";",
  )[0];
});
afterAll(async () => {
  await lab.stop();
  site.remove();
});

async function handshake(headers: object, query = ""): Promise<string> {
  const socket = lab.socket(`/api/events/subscribe${query}`, headers);
  const outcome = await once(socket, "open").then(() => "open", String);
  socket.terminate();
  return outcome;
}

describe.each([
  "/lab",
  "/lab/tree/a.txt",
  "/doc/tree/a.txt",
  "/static/lab.js",
  "/lab/api/themes/@jupyterlab/theme-dark-extension/index.css",
  "/lab/api/settings",
  "/lab/api/workspaces/default",
  "/files/a.txt",
  "/api/me",
  "/api/contents/a.txt",
  "/api/kernels",
  "/api/kernelspecs",
  "/api/sessions",
])("%s", (path) => {
  test("is refused without the token", async () => {
    for (const headers of [{}, { authorization: "token wrong" }, { cookie: `${cookie}0` }]) {
      const { status, text } = await lab.send("GET", `${path}?token=`, headers);
      expect([status, text]).toEqual([403, expect.stringContaining("needs the lab's token")]);
    }
  });

  test("opens with the token or the cookie, and never holds the token", async () => {
    expect((await lab.send("GET", `${path}?token=${lab.token}`, {})).status).toBe(200);
    expect((await lab.send("GET", path, { authorization })).status).toBe(200);
    const { status, text } = await lab.send("GET", path, { cookie: `other=1; ${cookie}` });
    expect([status, text.includes(lab.token)]).toEqual([200, false]);
  });
});

test("nothing changes without the token", async () => {
  for (const [method, path] of [
    ["PUT", "/api/contents/a.txt"],
    ["DELETE", "/api/contents/a.txt"],
    ["POST", "/api/kernels"],
    ["POST", "/api/shutdown"],
  ]) {
    expect((await lab.send(method, path, {})).status).toBe(403);
  }
  expect((await lab.api("GET", "/files/a.txt")).text).toBe("private");
});

test("the cookie is named after the port, hidden from scripts, and is not the token", async () => {
  const [header] = (await lab.api("GET", "/lab")).headers["set-cookie"]!;
  expect(header).toMatch(
    new RegExp(`^cahier-${lab.url.port}=\\w+; Path=/; HttpOnly; SameSite=Lax`),
  );
  expect(header).not.toContain(lab.token);
});

test("logging out takes the cookie away", async () => {
  const { headers } = await lab.send("GET", "/logout", { cookie });
  expect(headers["set-cookie"]).toEqual([expect.stringMatching(/^cahier-\d+=;.*1970/)]);
});

test("a foreign Host is refused, even with the token", async () => {
  const { port } = lab.url;
  for (const host of [`site.example:${port}`, `localhost.example:${port}`, "127.0.0.1"]) {
    expect((await lab.send("GET", "/api/me", { authorization, host })).status).toBe(403);
    expect(await handshake({ authorization, host })).toContain("403");
  }
  const local = await lab.send("GET", "/api/me", { authorization, host: `localhost:${port}` });
  expect(local.status).toBe(200);
});

test("a foreign Origin is refused, another local port included", async () => {
  for (const origin of ["http://site.example", "http://127.0.0.1:1", "null", ""]) {
    const headers = { authorization, cookie, origin };
    expect((await lab.send("POST", "/api/contents", headers, {})).status).toBe(403);
    if (origin) expect(await handshake(headers)).toContain("403");
  }
  expect(await handshake({ cookie, origin: lab.url.origin })).toBe("open");
});

test("a page on another port may link to a file, but not embed it", async () => {
  const from = (dest: string) => ({
    cookie,
    "sec-fetch-site": "same-site",
    "sec-fetch-dest": dest,
  });
  for (const dest of ["script", "image", "iframe"]) {
    expect((await lab.send("GET", "/files/a.txt", from(dest))).status).toBe(403);
  }
  expect((await lab.send("GET", "/files/a.txt", from("document"))).status).toBe(200);
});

test("a WebSocket needs the token", async () => {
  expect(await handshake({})).toContain("403");
  expect(await handshake({}, `?token=${lab.token}`)).toBe("open");
});

test.each(["page.html", "p.svg"])("%s is served in a sandbox without scripts", async (name) => {
  const { headers } = await lab.api("GET", `/files/${name}`);
  expect(headers["content-security-policy"]).toMatch(/^sandbox (?!.*allow-scripts)/);
  expect(headers["x-content-type-options"]).toBe("nosniff");
});

test("a path stays text in the page", async () => {
  const { status, text } = await lab.api("GET", "/lab/tree/</script><b>");
  expect([status, text.includes("<b>")]).toEqual([200, false]);
});
