import { Configuration } from "typecase";

class Visit {
  id = 1n;
  at = new Date("2024-01-01T00:00:00Z");
}

// Try "timestamp" here.
const factory = new Configuration()
  .addEntity(Visit, {
    id: { name: "id", type: "long" },
    // @mark
    properties: { at: "imm_timestamp" },
  })
  .buildSessionFactory();

factory.inTransaction((session) => session.save(new Visit()));
// @mark
factory.inTransaction((session) => session.get(Visit, 1n)!.at.setTime(0));

factory.inTransaction((session) => {
  console.log("Stored:", session.get(Visit, 1n)!.at);
});
