import { alongsideByKey } from "../../money/recipes";

export default alongsideByKey({
  comment: "Money with the day on which it is due in a third column.",
  field: "dueOn",
  fieldType: "Date",
  samples: ['new Date("2024-03-10")', 'new Date("2024-12-31")'],
});
