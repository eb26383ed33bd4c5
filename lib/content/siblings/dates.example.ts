import { roundTrip } from "typecase";

for (const type of ["timestamp", "date", "time"]) {
  roundTrip(type, [new Date("2011-01-21T21:18:00Z")]);
}
