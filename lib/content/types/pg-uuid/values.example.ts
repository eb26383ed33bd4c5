import { UUID, roundTrip } from "typecase";

// The driver is handed the UUID itself, through setObject.
const values = [
  UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
  new UUID(0n, 1n),
  null,
];

roundTrip("pg-uuid", values);
