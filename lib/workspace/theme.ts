import { Slot } from "./storage";

export type Theme = "light" | "dark" | "system";

const KEY = "typecase:theme";
const slot = new Slot<{ theme: Theme }>(KEY, ({ theme }) => theme === "light" || theme === "dark");

export function storeTheme(theme: Theme): void {
  slot.write(theme === "system" ? null : { theme });
}

/**
 * For the page's head, so that it runs before the first paint and nothing flashes.
 * It also follows a choice made in another tab, which is how an embed gets it.
 */
export const APPLY_STORED_THEME = `{
  const apply = () => {
    try {
      const stored = JSON.parse(localStorage.getItem("${KEY}"));
      const isChoice = stored?.version === 1 && ["light", "dark"].includes(stored.theme);
      document.documentElement.dataset.theme = isChoice ? stored.theme : "system";
    } catch {}
  };
  apply();
  addEventListener("storage", ({ key }) => key === "${KEY}" && apply());
  addEventListener("pageshow", ({ persisted }) => persisted && apply());
}`;
