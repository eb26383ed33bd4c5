import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with a tax-included flag in a third column.",
  field: "taxIncluded",
  fieldType: "boolean",
  samples: ["true", "false"],
});
