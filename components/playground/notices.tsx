import type { ReactNode } from "react";
import type { DraftState, DraftStore } from "./draft-store";

const PROBLEMS = {
  blocked: "Your edits cannot be saved, because this browser blocks storage for the site.",
  full: "Your edits cannot be saved, because the browser's storage is full.",
  unreadable:
    "Your edits cannot be saved: the draft stored for this example cannot be read, and is left as it is.",
};

/** What the visitor should know about their text. */
export function Notices({
  draft,
  state,
  fileNotice,
}: {
  draft: DraftStore;
  state: DraftState;
  fileNotice?: string;
}): ReactNode {
  return (
    <div className="notices" aria-live="polite">
      {state.problem && (
        <p className="message warn">
          {PROBLEMS[state.problem]} Use Save or Share to keep them.{" "}
          {state.problem === "unreadable" && (
            <button type="button" onClick={() => draft.setUnreadableAside()}>
              Set it aside
            </button>
          )}
        </p>
      )}
      {fileNotice && <p className="message warn">{fileNotice}</p>}
      {state.replaced !== null && (
        <p className="message note">
          {state.source === null ? "Reset to the example." : "The script was replaced."}{" "}
          <button type="button" onClick={() => draft.undo()}>
            Undo
          </button>
        </p>
      )}
    </div>
  );
}
