import { roundTrip } from "typecase";

const id = 9007199254740993n;

roundTrip("long", [id]);

console.log("After a trip through a double:", BigInt(Number(id)));
