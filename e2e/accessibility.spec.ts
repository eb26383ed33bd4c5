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

async function violationsOf(page, rules) {
  // The sandbox's frame is hidden, and runs no script from outside.
  const axe = new AxeBuilder({ page }).exclude("iframe").setLegacyMode();
  const { violations } = await axe
    .options({ iframes: false, resultTypes: ["violations"], runOnly: rules })
    .analyze();
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

/** Every rule in the light scheme. The dark one differs in its colours only, so it gets their rules. */
async function expectNoViolation(page) {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.emulateMedia({ colorScheme: "light" });
  const light = await background();
  expect(await violationsOf(page), "light").toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
  expect(await violationsOf(page, ["color-contrast", "link-in-text-block"]), "dark").toEqual([]);
}

for (const [screen, device] of [
  ["desktop", {}],
  ["phone", PHONE],
]) {
  test.describe(screen, () => {
    test.use(device);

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
        const playground = page.locator(".playground").first();
        if (await playground.count()) {
          await playground.scrollIntoViewIfNeeded();
          await isLive(playground);
          if (screen === "desktop") {
            await expect(editor(playground)).toBeVisible();
          }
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
