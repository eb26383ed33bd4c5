import { roundTrip } from "typecase";

// A long is a bigint here, since a number is exact only to 2^53.
const values = [42n, 9007199254740993n, -(2n ** 63n), null];

roundTrip("long", values);
