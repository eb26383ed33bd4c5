import { expect, test } from "vitest";
import { watchForTampering } from "./tampering";

test.each([
  [
    "a new property",
    (root) => {
      root.inner.extra = 1;
    },
  ],
  [
    "a changed value",
    (root) => {
      root.inner.count = 2;
    },
  ],
  ["a deleted property", (root) => delete root.inner.count],
  [
    "a replaced method",
    (root) => {
      root.Thing.prototype.act = () => {};
    },
  ],
  ["a new getter", (root) => Object.defineProperty(root.inner, "count", { get: () => 1 })],
  ["another prototype", (root) => Object.setPrototypeOf(root.inner, null)],
  ["freezing", (root) => Object.freeze(root.inner)],
])("%s is noticed", (_, tamper) => {
  const root = {
    inner: { count: 1 },
    Thing: class {
      act() {}
    },
  };
  const hasChanged = watchForTampering([root]);
  expect(hasChanged()).toBe(false);
  tamper(root);
  expect(hasChanged()).toBe(true);
});
