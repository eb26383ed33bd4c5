import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the class that prices it in a third column.",
  field: "pricing",
  fieldType: "{ name: string; prototype: unknown }",
  samples: ["Retail", "Wholesale"],
  setUp: `class Retail {}
class Wholesale {}`,
});
