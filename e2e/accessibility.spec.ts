import AxeBuilder from "@axe-core/playwright";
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

async function expectNoViolation(page) {
  // The sandbox's frame is hidden, and runs no script from outside.
  const { violations } = await new AxeBuilder({ page })
    .exclude("iframe")
    .setLegacyMode()
    .options({ iframes: false })
    .analyze();
  expect(
    violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
    ),
  ).toEqual([]);
}

for (const [screen, device] of [
  ["desktop", {}],
  ["phone", PHONE],
]) {
  for (const colorScheme of ["light", "dark"]) {
    test.describe(`${screen}, ${colorScheme}`, () => {
      test.use({ ...device, colorScheme });

      for (const path of PAGES) {
        test(`${path} has no axe violation and does not scroll sideways`, async ({
          page,
          allow,
        }) => {
          allow(/404/);
          await page.goto(path);
          if (path.includes("?q="))
            await expect(page.getByRole("list", { name: "Search results" })).toBeVisible();
          if (path.endsWith("#money"))
            await expect(tab(page, "Money")).toHaveAttribute("aria-selected", "true");
          const playground = page.locator(".playground").first();
          if (await playground.count()) {
            await playground.scrollIntoViewIfNeeded();
            await isLive(playground);
            if (screen === "desktop") await expect(editor(playground)).toBeVisible();
          }
          await expectNoViolation(page);
          expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
            page.viewportSize().width,
          );
        });
      }

      test("nor has any result view or dialog", async ({ page }) => {
        await page.goto("/playground/");
        await isLive(page);
        for (const view of ["Checks", "SQL", "Tables", "Console"]) {
          await tab(page, view).click();
          await expectNoViolation(page);
        }
        await button(page, "Share").click();
        await expect(page.getByRole("dialog")).toBeVisible();
        await expectNoViolation(page);
        await button(page, "Close").click();
        await button(page, "Search").click();
        await page.getByRole("searchbox").fill("uuid");
        await expect(page.getByRole("list", { name: "Search results" })).toBeVisible();
        await expectNoViolation(page);
      });
    });
  }
}
