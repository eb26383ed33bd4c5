import { useEffect, useState, type RefObject } from "react";
import { afterLoad } from "../ui/idle";

/** Turns true, for good, once the page has loaded and the element is on screen or nearly so. */
export function useNearViewport(element: RefObject<Element | null>): boolean {
  const [isNear, setIsNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setIsNear(true),
      { rootMargin: "200px" },
    );
    const cancel = afterLoad(() => observer.observe(element.current!));
    return () => {
      cancel();
      observer.disconnect();
    };
  }, [element]);
  return isNear;
}
