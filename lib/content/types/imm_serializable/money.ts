import { alongsideByKey } from "../../money/recipes";

export default alongsideByKey({
  comment: "Money with a list of the taxes in it in a third column.",
  field: "taxes",
  fieldType: "string[]",
  samples: ['["VAT"]', '["consumption", "local"]'],
});
