import type { ComponentProps, ReactNode } from "react";

/** Scrolls sideways by itself, so that the page never does. */
export function Table(props: ComponentProps<"table">): ReactNode {
  return (
    <div className="table-scroll" tabIndex={0}>
      <table {...props} />
    </div>
  );
}

export function Headings({ names }: { names: readonly string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {names.map((name, i) => (
          <th key={i} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}
