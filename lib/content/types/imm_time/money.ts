import { alongsideByKey } from "../../money/recipes";

export default alongsideByKey({
  comment: "Money with the time at which its price ends in a third column.",
  field: "cutOff",
  fieldType: "Date",
  samples: ['new Date("1970-01-01T09:30Z")', 'new Date("1970-01-01T16:00Z")'],
});
