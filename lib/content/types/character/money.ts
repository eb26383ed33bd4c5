import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the letter of its tax band in a third column.",
  field: "taxBand",
  fieldType: "string",
  samples: ['"A"', '"B"'],
});
