import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Button } from "./controls";

/** A modal that is open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current!.showModal();
    dialog.current!.querySelector("input")?.focus();
  }, []);
  const close = (): void => dialog.current!.close();

  return (
    <dialog
      ref={dialog}
      aria-label={title}
      className="mx-auto mt-[8dvh] max-h-[84dvh] w-[min(680px,100vw-20px)] max-w-none rounded-lg border bg-page text-ink backdrop:bg-shade"
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && close()}
      // A search box would use the first Escape to clear itself.
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div className="flex flex-col gap-3 p-4">
        <div className="flex items-center justify-between">
          <h2>{title}</h2>
          <Button onClick={close}>Close</Button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
