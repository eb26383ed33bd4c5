import type { ReactNode } from "react";

/** The parts of a page, one below the other. */
export function Page({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-col gap-8">{children}</div>;
}

export function PageHeader({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex max-w-prose flex-col gap-2.5 text-base/relaxed">
      <h1>{title}</h1>
      {children}
    </div>
  );
}

export function Section({
  title,
  id,
  children,
}: {
  title: string;
  id?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section id={id} className="flex min-w-0 flex-col gap-2.5">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** As many columns as there is room for. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,340px),1fr))] gap-x-10 gap-y-6">
      {children}
    </div>
  );
}

/** Small print: a hint, a count or a source. */
export function Aside({ children, role }: { children: ReactNode; role?: "status" }): ReactNode {
  return (
    <p role={role} className="text-ui text-muted">
      {children}
    </p>
  );
}
