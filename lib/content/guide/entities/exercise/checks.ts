import { type Session } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { configuration, Group, Membership, User } from "./starter.example";

/** How many memberships, users and groups are left after a change to the group. */
function leftAfter(change: (session: Session, group: Group) => unknown): number[] {
  const factory = configuration.buildSessionFactory();
  factory.inTransaction((session) => {
    const [user, group] = [new User(), new Group()];
    for (const entity of [user, group, new Membership(1n, user, group)]) {
      session.save(entity);
    }
  });
  factory.inTransaction((session) => change(session, session.get(Group, 1n)!));
  return factory.inTransaction((session) =>
    ["Membership", "User", "Group"].map(
      (name) => session.createQuery(`from ${name}`).list().length,
    ),
  );
}

export const checks: Checks = {
  "Memberships, users and groups left after deleting the group": {
    expected: [0, 1, 0],
    actual: () => leftAfter((session, group) => session.delete(group)),
  },
  "Memberships, users and groups left after emptying the group": {
    expected: [0, 1, 1],
    actual: () => leftAfter((_, group) => group.memberships.clear()),
  },
};
