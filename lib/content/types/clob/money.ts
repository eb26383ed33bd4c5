import { wholeIn } from "../../money/recipes";

export default wholeIn({
  comment: "All of Money as text behind a Clob handle.",
  pack: "const packed = new Clob(`${m.currency} ${m.amount}`);",
  unpack: `const [code, amount] = stored.getSubString().split(" ");
return money(amount, code);`,
});
