import { UUID, roundTrip } from "typecase";

// Sixteen bytes, the most significant first.
const values = [
  UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
  new UUID(0n, 1n),
  null,
];

roundTrip("uuid-binary", values);
