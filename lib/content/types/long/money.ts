import { amountIn } from "../../money/recipes";

export default amountIn({
  comment: "The amount as minor units: cents, yen or fils, as the currency says.",
  write: "m.amount.setScale(m.currency.getDefaultFractionDigits()).unscaledValue()",
  read: "BigDecimal.valueOf(stored, currency.getDefaultFractionDigits())",
  amounts: ["100.23 EUR", "500 JPY", "1.005 BHD"],
});
