import { Configuration, UUID, useDatabase } from "typecase";

await useDatabase("sqlite");

class Account {
  id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
}

const factory = new Configuration()
  .addEntity(Account, { id: { name: "id", type: "uuid-binary" } })
  .buildSessionFactory();

// @fold
// SQLite never pads, so this does what a binary(255) column would.
const hex = String(new Account().id).replaceAll("-", "").padEnd(510, "0");

factory.inTransaction((session) => {
  // @mark
  session
    .createSQLQuery(`insert into Account values (x'${hex}')`)
    .executeUpdate();

  // @mark
  console.log("By id:", session.get(Account, new Account().id));
  console.log("All rows:", session.createQuery("from Account").list());
});
