import { type Session } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { Address, configuration, Customer } from "./starter.example";

function withCustomer<T>(work: (session: Session) => T): T {
  const factory = configuration.buildSessionFactory();
  const addresses = { home: new Address("a", "b"), work: new Address("c", "d") };
  factory.inTransaction((session) =>
    session.save(Object.assign(new Customer(), { id: 1n }, addresses)),
  );
  return factory.inTransaction(work);
}

export const checks: Checks = {
  "Both addresses come back": {
    expected: ["a", "b", "c", "d"],
    actual: () =>
      withCustomer((session) => {
        const { home, work } = session.get(Customer, 1n)!;
        return [home.street, home.city, work.street, work.city];
      }),
  },
  "A query can reach the work city": {
    expected: ["d"],
    actual: () =>
      withCustomer((session) => session.createQuery("select c.work.city from Customer c").list()),
  },
};
