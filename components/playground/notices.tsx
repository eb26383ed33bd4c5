import type { ReactNode } from "react";
import { Button } from "../ui/controls";
import { Message } from "../ui/message";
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
  isCramped,
}: {
  /** In an embed, Undo is offered only for what was replaced there. */
  isCramped: boolean;
  draft: DraftStore;
  state: DraftState;
  fileNotice?: string;
}): ReactNode {
  return (
    <div className="shrink-0 *:rounded-none print:hidden" aria-live="polite">
      {state.problem && (
        <Message tone="warn">
          {PROBLEMS[state.problem]} Use Save or Share to keep them.{" "}
          {state.problem === "unreadable" && (
            <Button isSmall onClick={() => draft.setUnreadableAside()}>
              Set it aside
            </Button>
          )}
        </Message>
      )}
      {fileNotice && <Message tone="warn">{fileNotice}</Message>}
      {state.replaced !== null && (!isCramped || draft.wasTouched) && (
        <Message tone="note">
          {state.source === null ? "Reset to the example." : "The script was replaced."}{" "}
          <Button isSmall onClick={() => draft.undo()}>
            Undo
          </Button>{" "}
          <Button isSmall onClick={() => draft.edit(draft.source)}>
            Keep it
          </Button>
        </Message>
      )}
    </div>
  );
}
