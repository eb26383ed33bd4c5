import { wholeIn } from "../../money/recipes";

export default wholeIn({
  comment:
    "Money serialized whole. It takes no code to speak of, and leaves SQL with nothing but bytes.",
  pack: "const packed = m;",
  unpack: "return stored as Money;",
});
