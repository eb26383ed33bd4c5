import { roundTrip } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { flagType } from "./starter.example";

export const checks: Checks = {
  "true and false are stored as T and F": {
    expected: ["T", "F"],
    actual: () => roundTrip(flagType, [true, false]).flatMap(({ cells }) => cells),
  },
  "They come back as booleans": {
    expected: [true, false],
    actual: () => roundTrip(flagType, [true, false]).map(({ loaded }) => loaded),
  },
};
