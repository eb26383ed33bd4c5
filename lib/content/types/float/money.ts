import { amountIn } from "../../money/recipes";

export default amountIn({
  comment:
    "The amount in a float, which is a mistake: most cents have no binary form, so the amount drifts.",
  write: "m.amount.doubleValue()",
  read: "new BigDecimal(stored)",
  amounts: ["19.90 EUR", "0.25 USD"],
});
