import { Configuration, component } from "typecase";

class Name {
  constructor(
    public first = "",
    public last = "",
  ) {}
}
class Address {
  constructor(
    public street: string | null = null,
    public city: string | null = null,
  ) {}
}
class Person {
  id = 1n;
  name = new Name("Ada", "Example");
  home = new Address("1 Main St", "Oslo");
}

// @fold
const factory = new Configuration()
  .addEntity(Person, {
    id: { name: "id", type: "long" },
    properties: {
      // @mark
      name: component(Name, { first: "string", last: "string" }),
      // @mark
      home: component(Address, { street: "string", city: "string" }),
    },
  })
  .buildSessionFactory();

// Only the person is saved. There is one table, and one id.
factory.inTransaction((session) => session.save(new Person()));

// Changing the address updates the person's row.
factory.inTransaction((session) => {
  // @mark
  session.get(Person, 1n)!.home.city = "Bergen";
});
