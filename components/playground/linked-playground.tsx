"use client";

import { useEffect, useState, type ReactNode } from "react";
import { NO_FOCUS } from "@/lib/content/focus";
import { sharedExampleId } from "@/lib/workspace/drafts";
import { fromFragment, isShareFragment } from "@/lib/workspace/share-link";
import { Message } from "../ui/message";
import { Playground, type Tab } from "./playground";
import { useFragment } from "./use-fragment";

/** A playground that also opens the script in the URL's fragment, in a tab and a draft of its own. */
export function LinkedPlayground({
  tabs,
  isEmbedded = false,
}: {
  tabs: readonly Tab[];
  isEmbedded?: boolean;
}): ReactNode {
  const fragment = useFragment();
  const [shared, setShared] = useState<Tab | Error>();
  const [selected, setSelected] = useState<string>();

  useEffect(() => {
    if (!isShareFragment(fragment)) {
      return;
    }
    let isCurrent = true;
    fromFragment(fragment).then(
      (script) => {
        if (!isCurrent) {
          return;
        }
        const { source, database } = script;
        const id = sharedExampleId(script, fragment);
        setShared({
          label: "Shared script",
          example: { id, source, tokens: [], focus: NO_FOCUS, report: null, database },
        });
        setSelected(id);
      },
      (error: Error) => isCurrent && setShared(error),
    );
    return () => {
      isCurrent = false;
    };
  }, [fragment]);

  const sharedTabs = shared && !(shared instanceof Error) ? [shared] : [];
  return (
    <div className="flex h-full flex-col gap-2">
      {shared instanceof Error && (
        <Message tone="bad" role="alert">
          {shared.message}
        </Message>
      )}
      <Playground
        size={isEmbedded ? "frame" : "page"}
        tabs={isEmbedded && sharedTabs.length > 0 ? sharedTabs : [...sharedTabs, ...tabs]}
        selected={selected}
        onSelect={setSelected}
      />
    </div>
  );
}
