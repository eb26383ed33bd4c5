import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import type { ScriptError } from "@/lib/runner/report";
import type { Code } from "@/lib/catalog/site-content";
import { useMedia } from "../ui/use-media";
import type { EditorHandle } from "./monaco/api";
import { loadEditor } from "./monaco/load";
import { StaticCode } from "./static-code";

interface EditorProps {
  readonly source: string;
  /** The example as it was published, with its highlighting. */
  readonly original: Code;
  readonly error: ScriptError | null;
  /** Whether it is time to fetch Monaco. */
  readonly isWanted: boolean;
  onEdit(source: string): void;
  onRun(): void;
  onLeave(): void;
}

/** Static code, then Monaco. On a phone, or when Monaco cannot load, a text area. */
export function Editor({
  source,
  original,
  error,
  isWanted,
  onEdit,
  onRun,
  onLeave,
}: EditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [monaco, setMonaco] = useState<EditorHandle | "failed">();
  const isPlain =
    useMedia("(pointer: coarse), screen and (max-width: 639px)") || monaco === "failed";
  const editor = monaco === "failed" ? undefined : monaco;
  const latest = useEffectEvent(() => ({ source, onEdit, onRun, onLeave }));

  useEffect(() => {
    if (!isWanted || isPlain) {
      return;
    }
    let handle: EditorHandle | undefined;
    let isCancelled = false;
    loadEditor()
      .then(({ createEditor }) => {
        if (isCancelled) {
          return;
        }
        handle = createEditor(host.current!, {
          source: latest().source,
          label: "Script. Press Escape to leave the editor.",
          onEdit: (text) => latest().onEdit(text),
          onRun: () => latest().onRun(),
          onLeave: () => latest().onLeave(),
        });
        handle.scrollTo(host.current!.previousElementSibling?.scrollTop ?? 0);
        setMonaco(handle);
      })
      .catch(() => setMonaco("failed"));
    return () => {
      isCancelled = true;
      handle?.dispose();
      if (handle) {
        setMonaco(undefined);
      }
    };
  }, [isWanted, isPlain]);

  // The newest text, not this render's: typing can be ahead of React.
  useEffect(() => editor?.setSource(latest().source), [editor, source]);
  useEffect(() => editor?.markError(error), [editor, error]);

  return (
    <div className="editor">
      {isPlain && (
        <textarea
          aria-label="Script"
          value={source}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          onChange={({ target }) => onEdit(target.value)}
          onKeyDown={({ key, ctrlKey, metaKey }) =>
            key === "Enter" && (ctrlKey || metaKey) && onRun()
          }
        />
      )}
      {!isPlain && !editor && (
        <StaticCode source={source} tokens={source === original.source ? original.tokens : []} />
      )}
      <div ref={host} className="monaco-host" data-ready={editor ? "" : undefined} />
      <pre className="printed-code">{source}</pre>
    </div>
  );
}
