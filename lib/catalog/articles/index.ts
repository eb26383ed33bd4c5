import type { Articles } from "../article";
import { BINARY } from "./binary";
import { DATES } from "./dates";
import { JAVA_TIME } from "./java-time";
import { NUMBERS } from "./numbers";
import { OTHER } from "./other";
import { TEXT } from "./text";

/** Within a family, in the order in which people need them. */
export const ARTICLES: Articles = {
  ...TEXT,
  ...NUMBERS,
  ...JAVA_TIME,
  ...DATES,
  ...BINARY,
  ...OTHER,
};
