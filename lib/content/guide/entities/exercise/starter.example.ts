import { Configuration, manyToOne, oneToMany, set } from "typecase";

export class User {
  id = 1n;
}
export class Group {
  id = 1n;
  memberships = new Set<Membership>();
}
export class Membership {
  constructor(
    public id = 1n,
    public user: User | null = null,
    public group: Group | null = null,
  ) {}
}

// @fold
export const configuration = new Configuration()
  .addEntity(User, { id: { name: "id", type: "long" } })
  .addEntity(Group, {
    id: { name: "id", type: "long" },
    properties: {
      // @mark
      memberships: set({
        key: "group_id",
        element: oneToMany(Membership),
        inverse: true,
        cascade: "none",
      }),
    },
  })
  .addEntity(Membership, {
    id: { name: "id", type: "long" },
    properties: {
      user: manyToOne(User, { column: "user_id" }),
      group: manyToOne(Group, { column: "group_id" }),
    },
  });
