import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

const LOOKS = {
  plain: "bg-surface px-2.5 enabled:hover:border-muted",
  primary: "border-accent bg-accent px-3.5 font-semibold text-on-accent",
  quiet: "border-transparent px-2 enabled:hover:bg-sunken",
};

interface ButtonProps extends ComponentProps<"button"> {
  readonly look?: keyof typeof LOOKS;
  /** For a button inside a line of text. */
  readonly isSmall?: boolean;
}

export function Button({
  look = "plain",
  isSmall = false,
  className,
  ...rest
}: ButtonProps): ReactNode {
  const size = isSmall ? "min-h-6 text-xs" : "min-h-7 text-ui handheld:min-h-8";
  return (
    <button
      type="button"
      className={clsx(
        "rounded-md border whitespace-nowrap disabled:text-muted disabled:opacity-60 print:hidden",
        LOOKS[look],
        size,
        className,
      )}
      {...rest}
    />
  );
}

/** One line of code or an address. A phone zooms in on a field whose text is below 16px. */
export function CodeInput({ className, ...rest }: ComponentProps<"input">): ReactNode {
  return (
    <input
      className={clsx(
        "min-h-7 min-w-0 rounded-md border bg-surface px-2.5 font-mono text-xs handheld:text-base",
        className,
      )}
      {...rest}
    />
  );
}

export function Select({ className, ...rest }: ComponentProps<"select">): ReactNode {
  return (
    <select
      className={clsx(
        "min-h-7 min-w-0 cursor-pointer rounded-md border bg-surface px-1.5 text-ui handheld:min-h-8",
        className,
      )}
      {...rest}
    />
  );
}
