import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the moment of its quote in a third column.",
  field: "quotedAt",
  fieldType: "Date",
  samples: ['new Date("2024-03-10T09:30:00Z")', 'new Date("2024-03-11T16:00:00Z")'],
});
