import { checkType, roundTrip } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { money, MoneyType } from "./starter.example";

const samples = [money("100.23", "EUR"), money("500", "JPY"), money("1.005", "BHD")];

export const checks: Checks = {
  "100.23 EUR, 500 JPY and 1.005 BHD are stored as minor units": {
    expected: [10023n, 500n, 1005n],
    actual: () => roundTrip(new MoneyType(), samples).map(({ cells }) => cells[0]),
  },
  "checkType finds no fault": {
    expected: [],
    actual: () =>
      checkType(new MoneyType(), samples).flatMap(({ rule, passed }) => (passed ? [] : [rule])),
  },
};
