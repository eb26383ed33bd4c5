import type { ReactNode } from "react";

/** One name and its value, in a description list. */
export function Term({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}
