import { alongside } from "../../money/recipes";

export default alongside({
  comment: "Money with the day on which it is due in a third column.",
  field: "dueOn",
  fieldType: "Calendar",
  samples: ['Calendar.of(new Date("2024-03-10"))', 'Calendar.of(new Date("2024-12-31"))'],
});
