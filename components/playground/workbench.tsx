import {
  useCallback,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  useSyncExternalStore,
  type DragEvent,
  type ReactNode,
} from "react";
import type { Example } from "@/lib/catalog/site-content";
import type { Report } from "@/lib/runner/report";
import { NO_DRAFT } from "@/lib/workspace/drafts";
import { decodeScriptFile, MAX_FILE_BYTES } from "@/lib/workspace/script-file";
import { GoToLine } from "../report/failure";
import { fileNameOf } from "./download";
import { DraftStore, type DraftState } from "./draft-store";
import { Editor, type EditorControls } from "./editor";
import { isEditorRequested } from "./monaco/load";
import { Notices } from "./notices";
import { PaneFoot } from "./pane-foot";
import { ResultPane } from "./result-pane";
import { Toolbar } from "./toolbar";
import { useRun } from "./use-run";

const TYPING_PAUSE = 120;
// Monaco would hold up the first run, so it waits for that, though not for long.
const EDITOR_PATIENCE = 1500;

/** How tall a playground is: as its content needs, as the page gives it, or as the frame around an embed. */
export type Size = "content" | "page" | "frame";

// Rows when the result is below the editor, then the one row when it is beside it.
const HEIGHTS: Record<Size, string> = {
  content:
    "grid-rows-[fit-content(min(430px,60dvh))_fit-content(min(560px,80dvh))] beside:grid-rows-[fit-content(min(620px,82dvh))]",
  page: "h-full grid-rows-[fit-content(55dvh)_fit-content(75dvh)] md:grid-rows-2 beside:grid-rows-1!",
  frame: "h-full grid-rows-[minmax(0,11fr)_minmax(0,10fr)] beside:grid-rows-1",
};

interface WorkbenchProps {
  readonly size: Size;
  readonly example: Example;
  /** Whether the playground is near enough to the screen to start. */
  readonly isActive: boolean;
  readonly divider: ReactNode;
  onReport?(report: Report): void;
}

/** One example's editor and result. */
export function Workbench({
  example,
  size,
  isActive,
  divider,
  onReport,
}: WorkbenchProps): ReactNode {
  const draft = DraftStore.of(example);
  const state = useSyncExternalStore<DraftState>(draft.subscribe, draft.getState, () => NO_DRAFT);
  const source = state.source ?? example.source;
  const runner = useRun(example, draft);
  const { result, isRunning } = runner;
  const runButton = useRef<HTMLButtonElement>(null);
  const editor = useRef<EditorControls>(null);
  const goToLine = useCallback((line: number) => editor.current?.goToLine(line), []);
  // It follows the editor, so Tab goes on from there to the result.
  const hint = useRef<HTMLDivElement>(null);
  const [fileNotice, setFileNotice] = useState<string>();
  const [isOutOfPatience, setIsOutOfPatience] = useState(false);
  const hasRun = (result?.number ?? 0) > 0;
  const heldBecause = isRunning ? undefined : reasonToHold(example, state, hasRun);

  // The text that was last sent to run, so that a pause after Run does not run it again.
  const started = useRef<string>(null);
  function run(): void {
    started.current = draft.source;
    runner.run();
  }
  function runOnRequest(): void {
    draft.touch();
    run();
  }
  const runUnlessHeld = useEffectEvent(() => {
    const isHeld = reasonToHold(example, draft.getState(), started.current !== null);
    if (!isHeld && started.current !== draft.source) {
      run();
    }
  });
  useEffect(() => {
    if (!isActive) {
      return;
    }
    const timer = setTimeout(
      runUnlessHeld,
      started.current === null && !state.source ? 0 : TYPING_PAUSE,
    );
    return () => clearTimeout(timer);
  }, [isActive, state.source]);

  useEffect(() => {
    const timer = isActive ? setTimeout(setIsOutOfPatience, EDITOR_PATIENCE, true) : undefined;
    return () => clearTimeout(timer);
  }, [isActive]);

  const announce = useEffectEvent((report: Report) => onReport?.(report));
  useEffect(() => {
    if (result?.number) {
      announce(result.report);
    }
  }, [result]);

  async function open(file: File): Promise<void> {
    try {
      const opened = decodeScriptFile(
        new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()),
      );
      draft.replace(opened.source);
      setFileNotice(opened.notice);
    } catch (error) {
      setFileNotice(`${file.name} was not opened. ${(error as Error).message}`);
    }
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) {
      return;
    }
    event.preventDefault();
    if (event.type === "drop") {
      void open(event.dataTransfer.files[0]);
    }
  }

  return (
    <div
      data-part="workbench"
      className={`grid grid-cols-1 rounded-md border bg-surface beside:grid-cols-[minmax(0,var(--split))_1px_minmax(0,1fr)] print:block print:h-auto ${HEIGHTS[size]}`}
      onDragOverCapture={onDrag}
      onDropCapture={onDrag}
    >
      <div className="group/code flex min-h-0 min-w-0 flex-col">
        <Toolbar
          source={source}
          fileName={fileNameOf(example.id)}
          isEdited={state.source !== null}
          runner={{ ...runner, run: runOnRequest }}
          runButton={runButton}
          onReset={() => {
            draft.replace(example.source);
            runButton.current!.focus();
          }}
          onOpen={(file) => void open(file)}
        />
        <Editor
          source={source}
          ref={editor}
          example={example}
          error={result?.source === source ? result.report.error : null}
          isWanted={
            isActive &&
            (hasRun || isOutOfPatience || heldBecause !== undefined || isEditorRequested())
          }
          onEdit={(text) => {
            draft.edit(text);
            setFileNotice(undefined);
          }}
          onRun={runOnRequest}
          onLeave={() => hint.current!.focus()}
        />
        <Notices draft={draft} state={state} fileNotice={fileNotice} isCramped={size === "frame"} />
        <PaneFoot ref={hint} tabIndex={-1}>
          <span className="handheld:hidden noscript:hidden">
            <strong>Ctrl/Cmd+Enter</strong> runs · <strong>Esc</strong> leaves the editor
          </span>
          <span className="hidden group-has-[textarea:focus]/code:invisible handheld:inline noscript:hidden!">
            Tap the code to edit it
          </span>
          <span>{state.source !== null && !state.problem && "Draft saved"}</span>
        </PaneFoot>
      </div>
      {divider}
      <GoToLine value={goToLine}>
        <ResultPane
          label={example.checks ? "Result of your answer" : "Result"}
          result={result}
          isRunning={isRunning}
          heldBecause={heldBecause}
          fileName={fileNameOf(example.id)}
        />
      </GoToLine>
    </div>
  );
}

function reasonToHold(
  example: Example,
  { unfinished, isForeign }: DraftState,
  hasRun: boolean,
): string | undefined {
  if (example.report === null && !hasRun) {
    return "This script came in a link. Read it, then press Run.";
  }
  if (isForeign) {
    return "This draft was changed in another tab. Press Run to see its result.";
  }
  if (unfinished) {
    return "The last run of this draft never finished, so it was not started again. Edit it, or press Run.";
  }
  return undefined;
}
