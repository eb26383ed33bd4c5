import { roundTrip } from "typecase";

const long = "x".repeat(256);

roundTrip("string", [long]);

// Declaring the length ends the warning.
roundTrip("string", [long], { length: 300 });
