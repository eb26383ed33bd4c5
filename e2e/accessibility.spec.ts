import { violationsOf } from "./axe";
import { button, editor, expect, isLive, PHONE, tab, test } from "./site";

const PAGES = [
  "/",
  "/?q=date",
  "/types/date/",
  "/types/yes_no/#money",
  "/registry/",
  "/hibernate-7/",
  "/playground/",
  "/guide/",
  "/guide/types/",
  "/guide/dirty-checking/",
  "/guide/user-type/",
  "/api/",
  "/embed/",
  "/missing/",
];

const DESKTOP = { width: 1440, height: 900 };

for (const path of PAGES) {
  test(`${path} has no axe violation and does not scroll sideways`, async ({ page, allow }) => {
    allow(/404/);
    await page.goto(path);
    if (path.includes("?q=")) {
      await expect(page.getByRole("list", { name: "Search results" })).toBeVisible();
    }
    if (path.endsWith("#money")) {
      await expect(tab(page, "Money")).toHaveAttribute("aria-selected", "true");
    }
    const playground = page.locator("[data-part=playground]").first();
    const hasPlayground = (await playground.count()) > 0;
    if (hasPlayground) {
      await playground.scrollIntoViewIfNeeded();
      await isLive(playground);
      await expect(editor(playground)).toBeVisible();
    }
    for (const size of [DESKTOP, PHONE.viewport]) {
      await page.setViewportSize(size);
      if (hasPlayground && size !== DESKTOP) {
        await expect(playground.locator("textarea[aria-label=Script]")).toBeAttached();
      }
      expect(await violationsOf(page), `at ${size.width}`).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    }
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("nor has any result view or dialog", async ({ page }) => {
    await page.goto("/playground/");
    await isLive(page);
    for (const view of ["Checks", "SQL", "Tables", "Console"]) {
      await tab(page, view).click();
      expect(await violationsOf(page), view).toEqual([]);
    }
    await button(page, "Share").click();
    await expect(page.getByRole("dialog")).toBeVisible();
    expect(await violationsOf(page)).toEqual([]);
    await button(page, "Close").click();
    await button(page, "Search").click();
    await page.getByRole("searchbox").fill("uuid");
    await expect(page.getByRole("list", { name: "Search results" })).toBeVisible();
    expect(await violationsOf(page)).toEqual([]);
  });
});

test("faint text is found, in whichever scheme it is faint", async ({ page }) => {
  await page.goto("/guide/");
  await page.addStyleTag({ content: "li:last-child p { color: #333 }" });
  expect(await violationsOf(page)).toEqual([expect.stringContaining("dark: color-contrast")]);
});
