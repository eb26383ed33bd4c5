import { checkType, roundTrip } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { OnOffType } from "./starter.example";

export const checks: Checks = {
  "true, false and null are stored as on, off and NULL": {
    expected: ["on", "off", null],
    actual: () => roundTrip(new OnOffType(), [true, false, null]).flatMap(({ cells }) => cells),
  },
  "checkType finds no fault": {
    expected: [],
    actual: () =>
      checkType(new OnOffType(), [true, false]).flatMap(({ rule, passed }) =>
        passed ? [] : [rule],
      ),
  },
};
