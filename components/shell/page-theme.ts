import type { Theme } from "@/lib/workspace/theme";

/** The choice stands on the root element, where the style sheet and Monaco find it. */
export function pageTheme(): Theme {
  return (document.documentElement.dataset.theme ?? "system") as Theme;
}

export function setPageTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
}

/** Calls back when the page's colours may have changed. Returns the function that stops it. */
export function watchPageTheme(onChange: () => void): () => void {
  const choice = new MutationObserver(onChange);
  const system = matchMedia("screen and (prefers-color-scheme: dark)");
  choice.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  system.addEventListener("change", onChange);
  return () => {
    choice.disconnect();
    system.removeEventListener("change", onChange);
  };
}
