import * as monaco from "monaco-editor/editor";

/** Monaco's kinds of token, and the page's colour for each. */
const TOKEN_COLOURS = {
  "": "ink",
  keyword: "keyword",
  string: "string",
  regexp: "string",
  number: "number",
  comment: "comment",
};

/** The page's own colours, so that nothing changes when the editor takes over from the static code. */
export function applyPageTheme(): void {
  const style = getComputedStyle(document.documentElement);
  // The style sheet is minified, and Monaco does not read colours of three digits.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--color-${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  monaco.editor.defineTheme("page", {
    base: style.colorScheme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(TOKEN_COLOURS).map(([token, name]) => ({
      token,
      foreground: colour(name),
    })),
    colors: {
      "editor.background": colour("surface"),
      "editor.foreground": colour("ink"),
      "editorLineNumber.foreground": colour("comment"),
      "editorLineNumber.activeForeground": colour("ink"),
      "editorLineNumber.dimmedForeground": colour("comment"),
    },
  });
  monaco.editor.setTheme("page");
}
