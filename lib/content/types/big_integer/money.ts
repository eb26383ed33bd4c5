import { amountIn } from "../../money/recipes";

export default amountIn({
  comment: "The amount as minor units, with room for any inflation.",
  write: "m.amount.setScale(m.currency.getDefaultFractionDigits()).unscaledValue()",
  read: "BigDecimal.valueOf(stored, currency.getDefaultFractionDigits())",
  amounts: ["19.90 EUR", "100000000000000000000.00 ZWL"],
  options: "precision: 30, scale: 0",
});
