import { Configuration, component } from "typecase";

export class Address {
  constructor(
    public street: string | null = null,
    public city: string | null = null,
  ) {}
}
// @fold
export class Customer {
  id = 1n;
  home = new Address("1 Main St", "Oslo");
  work = new Address("2 Dock Rd", "Bergen");
}

const home = component(Address, { street: "string", city: "string" });

export const configuration = new Configuration().addEntity(Customer, {
  id: { name: "id", type: "long" },
  // @mark
  properties: { home },
});

configuration
  .buildSessionFactory()
  .inTransaction((session) => session.save(new Customer()));
