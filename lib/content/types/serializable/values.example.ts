import { roundTrip } from "typecase";

class Size {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}
}

// The class comes back too, but SQL sees only bytes.
const values = [new Size(3, 4), new Set(["a", "b"]), null];

roundTrip("serializable", values);
