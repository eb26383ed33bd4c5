import { useSyncExternalStore, type ReactNode } from "react";
import { Button } from "../ui/controls";
import {
  downloadState,
  NOT_DOWNLOADED,
  POSTGRESQL_BYTES,
  watchDownload,
} from "./postgresql-download";

const SIZE = `${(POSTGRESQL_BYTES / 1e6).toFixed(1)} MB`;

/** Says what running on PostgreSQL costs, and how its download goes. `onRun` also retries. */
export function PostgresqlStatus({
  isBuilt,
  isHeld,
  isStarting,
  onRun,
}: {
  isStarting: boolean;
  isBuilt: boolean;
  isHeld: boolean;
  onRun(): void;
}): ReactNode {
  const { stage, bytes } = useSyncExternalStore(watchDownload, downloadState, () => NOT_DOWNLOADED);
  if ((stage === "loaded" && !isStarting) || (stage === "absent" && !isBuilt)) {
    return null;
  }
  return (
    <div className="flex min-h-8 shrink-0 flex-wrap items-center gap-x-2.5 border-b bg-page px-3 py-1 text-xs text-muted print:hidden noscript:hidden">
      {stage === "absent" && isHeld && `Running this loads PostgreSQL (${SIZE}).`}
      {stage === "absent" && !isHeld && (
        <>
          This result came with the page.
          <Button isSmall onClick={onRun}>
            Load PostgreSQL ({SIZE}) and keep it offline
          </Button>
        </>
      )}
      {stage === "loading" && (
        <label className="flex flex-1 items-center gap-2.5">
          Loading PostgreSQL, {SIZE}
          <progress
            className="h-1.5 min-w-0 flex-1 accent-accent"
            max={POSTGRESQL_BYTES}
            value={bytes}
          />
        </label>
      )}
      {stage === "loaded" && "Starting PostgreSQL…"}
      {stage === "failed" && (
        <>
          The download of PostgreSQL ({SIZE}) failed.
          <Button isSmall onClick={onRun}>
            Try again
          </Button>
        </>
      )}
    </div>
  );
}
