import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

const TONES = {
  bad: "bg-bad-wash [&_strong]:text-bad",
  warn: "bg-warn-wash [&_strong]:text-warn",
  note: "bg-accent-wash [&_strong]:text-accent",
};

export function Message({
  tone,
  className,
  ...rest
}: ComponentProps<"div"> & { tone: keyof typeof TONES }): ReactNode {
  return (
    <div
      className={clsx(
        "rounded-sm px-2.5 py-1.5 text-ui wrap-anywhere text-ink",
        TONES[tone],
        className,
      )}
      {...rest}
    />
  );
}

const BADGES = {
  plain: "bg-sunken text-muted",
  accent: "bg-accent-wash text-accent",
  warn: "bg-warn-wash text-warn",
};

export function Badge({
  tone = "plain",
  children,
}: {
  tone?: keyof typeof BADGES;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={`rounded-full px-2 py-px font-sans text-xs font-normal tracking-normal whitespace-nowrap ${BADGES[tone]}`}
    >
      {children}
    </span>
  );
}
