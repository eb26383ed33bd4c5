import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the moment of its quote in a third column.",
  field: "quotedAt",
  fieldType: "Temporal.ZonedDateTime",
  samples: [
    'Temporal.ZonedDateTime.from("2024-03-10T09:30[+01:00]")',
    'Temporal.ZonedDateTime.from("2024-03-11T16:00[+09:00]")',
  ],
});
