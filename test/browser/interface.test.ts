import { expect, test } from "vitest";
import { chooseFromMenu, kernelId, labIsReady, runCommand } from "../support/browser.js";
import { codeCell, notebookOf } from "../support/lab.js";
import { eventually, useLabInBrowser } from "./fixture.js";

const current = useLabInBrowser({ "a.ipynb": notebookOf([codeCell("1")]) });

test("every menu entry and shortcut has a command", async () => {
  const { page, visit } = current.tab;
  await visit("a.ipynb");
  await kernelId(page);
  const [count, dead] = await page.evaluate<[number, string[]]>(`(async () => {
    await jupyterapp.allPluginsActivated;
    const { commands, contextMenu, shell } = jupyterapp;
    const inMenus = (items) => items.flatMap((item) => item.submenu ? inMenus(item.submenu.items) : item);
    const [bar] = [...shell.widgets("menu")];
    const items = [...bar.menus.flatMap((menu) => menu.items), ...contextMenu._items];
    const names = [...inMenus(items), ...commands.keyBindings].flatMap((item) => item.command || []);
    return [names.length, names.filter((name) => !commands.hasCommand(name))];
  })()`);
  expect(count).toBeGreaterThan(300);
  expect(dead).toEqual([]);
});

test("it is called Cahier, hides its token, and remembers its theme", async () => {
  const { page, visit } = current.tab;
  await visit();
  expect(await page.title()).toMatch(/Cahier$/);
  expect(page.url()).not.toContain(current.lab.token);
  await chooseFromMenu(page, "Help", "About Cahier");
  await page.getByRole("button", { name: "Close" }).click();
  await chooseFromMenu(page, "Settings", "Theme", "JupyterLab Dark");
  const theme = () => page.locator("body").getAttribute("data-jp-theme-name");
  await eventually(theme).toBe("JupyterLab Dark");
  await page.reload();
  await labIsReady(page);
  await eventually(theme).toBe("JupyterLab Dark");
});

test("a new notebook starts our kernel, which completes names", async () => {
  const { page, visit } = current.tab;
  await visit();
  await chooseFromMenu(page, "File", "New", "Notebook");
  await kernelId(page);
  await page.locator(".jp-Cell .cm-content").click();
  await page.keyboard.type("Math.hypot(3, 4)");
  await page.keyboard.press("Shift+Enter");
  await page.locator(".jp-OutputArea-output").getByText("5").waitFor();
  await page.locator(".jp-Cell .cm-content").last().click();
  await page.keyboard.type("Math.a");
  await eventually(async () => {
    await page.keyboard.press("Tab");
    return page.locator(".jp-Completer-item").first().textContent({ timeout: 3000 });
  }).toContain("abs");
});

test("closing brackets, a new cell during a search, and text side by side raise no error", async () => {
  const { page, visit } = current.tab;
  await visit("a.ipynb");
  await chooseFromMenu(page, "Settings", "Auto Close Brackets");
  await chooseFromMenu(page, "Edit", "Find…");
  await page.getByPlaceholder("Find").fill("1");
  await page.locator(".cm-searching").waitFor();
  await chooseFromMenu(page, "Run", "Run Selected Cell and Insert Below");
  const added = page.locator(".jp-Cell .cm-content").nth(1);
  await added.click();
  await page.keyboard.type("(");
  await eventually(() => added.textContent()).toBe("()");
  await chooseFromMenu(page, "View", "Render Side-by-Side");
  await runCommand(page, "notebook:change-cell-to-raw");
  await page.locator(".jp-RawCell .cm-content").click();
  await page.keyboard.type("text");
  await page.locator(".jp-RawCell .jp-cell-toolbar").waitFor();
});
