import { amountIn } from "../../money/recipes";

export default amountIn({
  comment:
    "The amount as minor units. A byte holds at most 1.27 EUR: add a cent to see what happens.",
  write: "Number(m.amount.setScale(m.currency.getDefaultFractionDigits()).unscaledValue())",
  read: "BigDecimal.valueOf(stored, currency.getDefaultFractionDigits())",
  amounts: ["0.99 EUR", "100 JPY", "1.27 EUR"],
});
