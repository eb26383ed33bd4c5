import type { ComponentProps, ReactNode } from "react";
import { href } from "../href";

/** A plain anchor: every page is a whole file, which any host can serve and a browser can keep offline. */
export function Link({ href: path = "", ...rest }: ComponentProps<"a">): ReactNode {
  return <a href={href(path)} {...rest} />;
}
