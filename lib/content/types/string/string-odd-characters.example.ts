import { roundTrip } from "typecase";

roundTrip("string", [
  "null\0character",
  "\ufeffbyte order mark",
  "😀".slice(0, 1), // what cutting text to a length can leave
]);
