import { useRef, useState, type ReactNode, type Ref } from "react";
import { download } from "./download";
import { ShareDialog } from "./share-dialog";
import type { Runner } from "./use-run";

interface ToolbarProps {
  readonly source: string;
  readonly fileName: string;
  readonly isEdited: boolean;
  readonly runner: Pick<Runner, "isRunning" | "run" | "stop">;
  readonly runButton: Ref<HTMLButtonElement>;
  onReset(): void;
  onOpen(file: File): void;
}

export function Toolbar({
  source,
  fileName,
  isEdited,
  runner,
  runButton,
  onReset,
  onOpen,
}: ToolbarProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [isSharing, setIsSharing] = useState(false);

  return (
    <div className="toolbar">
      <button ref={runButton} type="button" className="primary" onClick={runner.run}>
        Run
      </button>
      <button type="button" disabled={!runner.isRunning} onClick={runner.stop}>
        Stop
      </button>
      <button type="button" disabled={!isEdited} onClick={onReset}>
        Reset
      </button>
      <span className="spacer" />
      <button
        type="button"
        title="Open a script file, or drop one on the editor"
        onClick={() => picker.current!.click()}
      >
        Open
      </button>
      <button
        type="button"
        aria-label="Save as .ts"
        title="Download the script as a .ts file"
        onClick={() => download(`${fileName}.ts`, source)}
      >
        Save
      </button>
      <button type="button" onClick={() => setIsSharing(true)}>
        Share
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) {
            onOpen(target.files[0]);
          }
          target.value = "";
        }}
      />
      {isSharing && <ShareDialog source={source} onClose={() => setIsSharing(false)} />}
    </div>
  );
}
