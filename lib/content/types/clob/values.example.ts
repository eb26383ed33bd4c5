import { Clob, roundTrip } from "typecase";

// The handle that comes back is a new one, with the same text.
const values = [new Clob("a long story"), new Clob(""), null];

roundTrip("clob", values);
