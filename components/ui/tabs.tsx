import type { KeyboardEvent, ReactNode } from "react";

interface TabsProps<Id extends string> {
  readonly label: string;
  /** The id of the element that shows the selected tab. */
  readonly panelId: string;
  readonly tabs: readonly { readonly id: Id; readonly label: ReactNode }[];
  readonly selected: Id;
  onSelect(id: NoInfer<Id>): void;
}

export function Tabs<Id extends string>({
  label,
  panelId,
  tabs,
  selected,
  onSelect,
}: TabsProps<Id>): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    const at = tabs.findIndex(({ id }) => id === selected);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) {
      return;
    }
    event.preventDefault();
    const next = (target + tabs.length) % tabs.length;
    onSelect(tabs[next].id);
    (event.currentTarget.children[next] as HTMLElement).focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ id, label: text }) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={id === selected ? `${panelId}-tab` : undefined}
          aria-selected={id === selected}
          aria-controls={panelId}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

/** The attributes of the element that `Tabs` controls. */
export function panelProps(panelId: string): {
  id: string;
  role: "tabpanel";
  "aria-labelledby": string;
} {
  return { id: panelId, role: "tabpanel", "aria-labelledby": `${panelId}-tab` };
}
