import { roundTrip } from "typecase";

// No bytes at all is not the same as null.
const values = [
  new Uint8Array([0x00, 0xff, 0x7f, 0x80]),
  new Uint8Array(),
  null,
];

roundTrip("imm_binary", values);
