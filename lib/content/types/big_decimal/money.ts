import { amountIn } from "../../money/recipes";

export default amountIn({
  comment: "The usual Money: an exact amount, and its currency beside it.",
  write: "m.amount",
  read: "stored",
  amounts: ["19.90 EUR", "500 JPY", "12345678901234567.89 USD"],
});
