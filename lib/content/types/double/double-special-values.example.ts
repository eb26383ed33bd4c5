import { roundTrip } from "typecase";

roundTrip("double", [NaN, -0, Infinity]);
