import { amountIn } from "../../money/recipes";

export default amountIn({
  comment: "The currency's code gives the amount beside it a meaning.",
  typeClass: "BigDecimalType",
  write: "m.amount",
  read: "stored",
  amounts: ["19.90 EUR", "500 JPY", "12345678901234567.89 USD"],
});
