import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the id of its quote in a third column.",
  field: "quoteId",
  fieldType: "UUID",
  samples: [
    'UUID.fromString("123e4567-e89b-12d3-a456-426614174000")',
    'UUID.fromString("00000000-0000-4000-8000-000000000001")',
  ],
});
