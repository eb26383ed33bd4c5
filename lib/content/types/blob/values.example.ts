import { Blob, roundTrip } from "typecase";

// The handle that comes back is a new one, with the same bytes.
const values = [new Blob(new Uint8Array([0x89, 0x50, 0x4e, 0x47])), null];

roundTrip("blob", values);
