import { roundTrip } from "typecase";

// Quotes and other scripts are data: they travel as parameters.
const values = ["plain", "", "naïve 日本語 😀", "O'Brien", null];

roundTrip("string", values);
