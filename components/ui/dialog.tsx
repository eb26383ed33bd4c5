import { useLayoutEffect, useRef, type ReactNode } from "react";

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
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && close()}
      // A search box would use the first Escape to clear itself.
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div className="dialog-body">
        <div className="dialog-title">
          <h2>{title}</h2>
          <button type="button" onClick={close}>
            Close
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
