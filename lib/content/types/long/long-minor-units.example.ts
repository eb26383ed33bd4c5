import { BigDecimal, Currency, roundTrip } from "typecase";

const prices = [
  ["100.23", "EUR"],
  ["500", "JPY"],
  ["1.005", "BHD"],
];

for (const [amount, code] of prices) {
  // @mark
  // 2 for the euro, 0 for the yen, 3 for the dinar.
  const digits = Currency.getInstance(code).getDefaultFractionDigits();
  // @mark
  const units = new BigDecimal(amount).movePointRight(digits);

  const [{ loaded }] = roundTrip("long", [units.longValueExact()]);
  console.log(
    `${loaded} is ${BigDecimal.valueOf(loaded!, digits)} ${code}`,
  );
}
