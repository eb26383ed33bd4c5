// Bundled by itself, and loaded only after the page is on screen.
import "monaco-editor/features/register.all";
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/languages/definitions/typescript/register";
import * as monaco from "monaco-editor/editor";
import { typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import { EDITOR_COMPILER_OPTIONS, SCRIPT_GLOBALS } from "../../../lib/runner/editor-options";
import type { EditorHandle, EditorSettings } from "./api";
import { startWorker } from "./workers";

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    startWorker(
      new URL(label === "typescript" ? "ts.worker.js" : "editor.worker.js", import.meta.url),
    ),
};

let modelCount = 0;

export async function setUp(declarations: string): Promise<void> {
  typescriptDefaults.setCompilerOptions(
    EDITOR_COMPILER_OPTIONS as Parameters<typeof typescriptDefaults.setCompilerOptions>[0],
  );
  typescriptDefaults.addExtraLib(declarations, "file:///node_modules/typecase/index.d.ts");
  typescriptDefaults.addExtraLib(SCRIPT_GLOBALS, "file:///globals.d.ts");
  const dark = matchMedia("screen and (prefers-color-scheme: dark)");
  dark.addEventListener("change", () => applyTheme(dark.matches));
  applyTheme(dark.matches);
  // Loads the tokenizer, so that the first paint is already in colour.
  await monaco.editor.colorize("", "typescript", {});
}

// The page's own colours, so that nothing changes when the editor takes over from the static code.
function applyTheme(isDark: boolean): void {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  const tokens = {
    "": "text",
    keyword: "keyword",
    string: "string",
    regexp: "string",
    number: "number",
    comment: "comment",
  };
  monaco.editor.defineTheme("page", {
    base: isDark ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: {
      "editor.background": colour("surface"),
      "editor.foreground": colour("text"),
      "editorLineNumber.foreground": colour("comment"),
      "editorLineNumber.activeForeground": colour("text"),
      "editorLineNumber.dimmedForeground": colour("comment"),
    },
  });
  monaco.editor.setTheme("page");
}

export function createEditor(
  host: HTMLElement,
  { source, label, onEdit, onRun, onLeave }: EditorSettings,
): EditorHandle {
  const model = monaco.editor.createModel(
    source,
    "typescript",
    monaco.Uri.parse(`file:///script-${++modelCount}.ts`),
  );
  model.updateOptions({
    tabSize: 2,
    indentSize: 2,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  const editor = monaco.editor.create(host, {
    model,
    ariaLabel: label,
    fontFamily: getComputedStyle(host).fontFamily,
    fontSize: 13,
    lineHeight: 20,
    padding: { top: 10, bottom: 10 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 13,
    folding: false,
    guides: { indentation: false },
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
    bracketPairColorization: { enabled: false },
    occurrencesHighlight: "off",
    renderLineHighlight: "none",
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    scrollBeyondLastColumn: 0,
    scrollBeyondLastLine: false,
    scrollbar: {
      alwaysConsumeMouseWheel: false,
      useShadows: false,
      verticalScrollbarSize: 10,
      horizontalScrollbarSize: 10,
    },
    unusualLineTerminators: "off",
    dropIntoEditor: { enabled: false },
    fixedOverflowWidgets: true,
    automaticLayout: true,
  });

  // Colours the first screen now, where Monaco would wait for an idle moment.
  (
    model as unknown as { tokenization?: { forceTokenization?(line: number): void } }
  ).tokenization?.forceTokenization?.(Math.min(60, model.getLineCount()));

  let isReplacing = false;
  const parts = [
    editor.onDidChangeModelContent(() => isReplacing || onEdit(model.getValue())),
    editor.addAction({
      id: "run",
      label: "Run",
      keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter],
      run: onRun,
    }),
    editor.addAction({
      id: "leave",
      label: "Leave the editor",
      keybindings: [monaco.KeyCode.Escape],
      keybindingContext:
        "!suggestWidgetVisible && !findWidgetVisible && !parameterHintsVisible && !renameInputVisible && !inSnippetMode && !editorHasMultipleSelections",
      run: onLeave,
    }),
    editor,
    model,
  ];

  return {
    setSource(text) {
      if (text === model.getValue()) {
        return;
      }
      // As an edit, so that Ctrl+Z brings the old text back.
      isReplacing = true;
      model.pushStackElement();
      model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
      isReplacing = false;
    },
    markError(error) {
      const line = error?.line && error.line <= model.getLineCount() ? error.line : undefined;
      const range =
        line &&
        new monaco.Range(
          line,
          model.getLineFirstNonWhitespaceColumn(line),
          line,
          model.getLineMaxColumn(line),
        );
      monaco.editor.setModelMarkers(
        model,
        "run",
        range ? [{ ...range, message: error!.message, severity: monaco.MarkerSeverity.Error }] : [],
      );
    },
    scrollTo: (top) => editor.setScrollTop(top),
    dispose: () => parts.forEach((part) => part.dispose()),
  };
}
