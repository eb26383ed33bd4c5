import type { ComponentProps, ReactNode } from "react";

/** The line of small print under the editor and under the result. */
export function PaneFoot(props: ComponentProps<"div">): ReactNode {
  return (
    <div
      className="flex h-7 shrink-0 items-center justify-between gap-2.5 overflow-hidden border-t px-2.5 text-xs whitespace-nowrap text-muted -outline-offset-2 print:hidden"
      {...props}
    />
  );
}
