import { Configuration, roundTrip } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { Money, money, MoneyType } from "./starter.example";

const configuration = new Configuration().registerTypeOverride(new MoneyType());

function storedWithFixedAmount(): unknown {
  const columns = [{ formula: "'5.00'" }, "currency"];
  const [{ cells, error }] = roundTrip(new MoneyType(), [money("5.00", "USD")], { columns });
  return error ?? cells;
}

export const checks: Checks = {
  "The Money class finds the type": {
    expected: ["5.00", "USD"],
    actual: () => roundTrip(Money, [money("5.00", "USD")], { configuration })[0].cells,
  },
  "When the amount is a formula, only the currency is bound": {
    expected: ["USD"],
    actual: () => storedWithFixedAmount(),
  },
};
