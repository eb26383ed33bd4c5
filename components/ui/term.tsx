import type { ReactNode } from "react";

/** Names and their values. */
export function Terms({ children }: { children: ReactNode }): ReactNode {
  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 divide-y text-sm">{children}</dl>
  );
}

export function Term({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div className="col-span-2 grid grid-cols-subgrid items-baseline py-1.5">
      <dt className="text-muted">{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}
