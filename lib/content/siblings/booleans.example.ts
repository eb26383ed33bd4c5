import { roundTrip } from "typecase";

for (const type of ["boolean", "numeric_boolean", "yes_no", "true_false"]) {
  roundTrip(type, [true, false]);
}
