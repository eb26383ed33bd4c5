import type { ReactNode } from "react";

/** A line drawing on a grid of 16. The site's fonts lack such signs, and a system font would delay the first paint. */
export function Icon({ path, className }: { path: string; className: string }): ReactNode {
  return (
    <svg
      viewBox="0 0 16 16"
      aria-hidden="true"
      className={`inline-block shrink-0 fill-none stroke-current stroke-[1.6] ${className}`}
    >
      <path d={path} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}

/** Points at what is folded, and down once it is open. */
export function Chevron({ isOpen }: { isOpen: boolean }): ReactNode {
  return <Icon path={isOpen ? "M3 6l5 5 5-5" : "M6 3l5 5-5 5"} className="size-3" />;
}
