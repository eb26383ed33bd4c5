import { checkType, roundTrip } from "typecase";

// Write a class that implements UserType, and put an instance of it here.
// The errors name each method that it still lacks.
const type = "string";
const samples = ["one", "two"];

roundTrip(type, [...samples, null]);
checkType(type, samples);
