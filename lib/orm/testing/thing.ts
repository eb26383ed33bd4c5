// The twin of the recorder's Thing.java.
import { Configuration } from "typecase";

export class Thing {
  id = null;
  version = null;
  content = null;
  name = null;
}

export const thing = (id, content = null, more = {}) =>
  Object.assign(new Thing(), { id, content }, more);

/** A factory that maps Thing with those options, and holds the things. */
export function holding(options, things = [], configuration = new Configuration()) {
  const factory = configuration
    .addEntity(Thing, { table: "thing", id: { name: "id", type: "long" }, ...options })
    .buildSessionFactory();
  factory.inTransaction((session) => things.forEach((each) => session.save(each)));
  return factory;
}
