import type { Checks } from "../../../../runner/grade";
import { configuration, Payment } from "./starter.example";

function reloaded(paidAt: Date | null): string | null {
  const factory = configuration.buildSessionFactory();
  factory.inTransaction((session) =>
    session.save(Object.assign(new Payment(), { id: 1n, paidAt })),
  );
  return factory.inTransaction(
    (session) => session.get(Payment, 1n)!.paidAt?.toISOString() ?? null,
  );
}

export const checks: Checks = {
  "The day and the time come back": {
    expected: "2025-06-01T17:45:12.345Z",
    actual: () => reloaded(new Date("2025-06-01T17:45:12.345Z")),
  },
  "Null comes back as null": { expected: null, actual: () => reloaded(null) },
};
