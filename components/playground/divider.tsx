import type { KeyboardEvent, PointerEvent, ReactNode } from "react";

const [LEAST, MOST] = [20, 80];

/** Drag it, or use the arrow keys. `percent` is the editor's share of the width. */
export function Divider({
  percent,
  onChange,
}: {
  percent: number;
  onChange(percent: number): void;
}): ReactNode {
  const set = (wanted: number): void =>
    onChange(Math.round(Math.min(MOST, Math.max(LEAST, wanted)) * 10) / 10);

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) {
      return;
    }
    const { left, width } = currentTarget.parentElement!.getBoundingClientRect();
    set(((clientX - left) / width) * 100);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const wanted = { ArrowLeft: percent - 5, ArrowRight: percent + 5, Home: LEAST, End: MOST }[
      event.key
    ];
    if (wanted === undefined) {
      return;
    }
    event.preventDefault();
    set(wanted);
  }

  return (
    <div
      className="relative z-1 hidden cursor-col-resize touch-none bg-line after:absolute after:inset-y-0 after:-right-1.5 after:-left-0.5 hover:bg-accent beside:block"
      role="separator"
      tabIndex={0}
      aria-label="Width of the editor"
      aria-orientation="vertical"
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={percent}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
