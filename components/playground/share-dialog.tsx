import { useEffect, useState, type ReactNode } from "react";
import type { DatabaseName } from "@/lib/jdbc/databases";
import { toFragment } from "@/lib/workspace/share-link";
import { href } from "../href";
import { CodeInput } from "../ui/controls";
import { CopyButton } from "../ui/copy-button";
import { Dialog } from "../ui/dialog";
import { Aside } from "../ui/layout";
import { Message } from "../ui/message";

const SAFE_LINK_LENGTH = 2000;

function Field({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <div className="flex items-end gap-2">
      <label className="grid min-w-0 flex-1 gap-0.5 text-ui">
        {label}
        <CodeInput readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <CopyButton text={text} label={`Copy ${label.toLowerCase()}`} />
    </div>
  );
}

export function ShareDialog({
  source,
  database,
  onClose,
}: {
  source: string;
  database: DatabaseName;
  onClose(): void;
}): ReactNode {
  const [fragment, setFragment] = useState<string | Error>();
  useEffect(
    () => void toFragment(source, database).then(setFragment, setFragment),
    [source, database],
  );
  if (fragment === undefined) {
    return null;
  }
  const linkTo = (path: string): string => location.origin + href(path) + String(fragment);

  return (
    <Dialog title="Share this script" onClose={onClose}>
      {fragment instanceof Error ? (
        <Message tone="bad">{fragment.message}</Message>
      ) : (
        <>
          <Aside>
            The script is in the link itself, and goes to no server. It does not run until whoever
            opens it presses Run.
          </Aside>
          <Field label="Link" text={linkTo("/playground/")} />
          <Field
            label="Embed code"
            text={`<iframe src="${linkTo("/embed/")}" title="Typecase playground" width="100%" height="560" style="border:0"></iframe>`}
          />
          {linkTo("/playground/").length > SAFE_LINK_LENGTH && (
            <Message tone="warn">
              This link has more than 2,000 characters, and some programs will cut it off. A
              downloaded file is safer.
            </Message>
          )}
        </>
      )}
    </Dialog>
  );
}
