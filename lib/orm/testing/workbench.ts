// The twin of the recorder's Workbench.java, with the mappings of RandomWork.java.
import { bag, list, map, set } from "typecase";
import { statementsOf } from "../../lab/attempt";
import { Box, box, BOX_TYPES, log } from "./box-types";
import { holding, thing, Thing } from "./thing";

function open(role, type, isVersioned) {
  const rows = { table: "part", key: "k", element: { type, column: "x" } };
  const content = {
    property: type,
    set: set(rows),
    bag: bag(rows),
    list: list({ ...rows, index: "i" }),
    mapKey: map({
      ...rows,
      mapKey: { type, column: "i" },
      element: { type: "string", column: "x" },
    }),
    mapValue: map({ ...rows, mapKey: { type: "string", column: "i" } }),
  }[role];
  return holding({
    id: { name: "id", type: role === "id" ? type : "long" },
    version: isVersioned ? { name: "version", type: "integer" } : undefined,
    properties: content ? { name: "string", content } : { name: "string" },
  });
}

const EMPTY = { set: Set, list: Array, bag: Array, mapKey: Map, mapValue: Map };

/** The outcome and the calls of one recorded case. */
export function replay(text) {
  const [role, typeName, versioned, ...steps] = text.split(" ");
  const bench = new Workbench(role, new BOX_TYPES[typeName](), versioned === "versioned");
  const outcome = [];
  Object.assign(log, { calls: [], salt: 0 });
  for (const step of steps) {
    const [name, letter] = step.split(":");
    let answer;
    let failure;
    const statements = statementsOf(() => {
      try {
        answer = bench[name](letter);
      } catch (error) {
        failure = error.name;
      }
    });
    outcome.push(...(name === "rival" ? [] : statements.flatMap(describeWrite)), answer, failure);
    if (failure) {
      break;
    }
  }
  bench.factory.close();
  return [
    outcome.filter((each) => each !== undefined).join(" "),
    role === "id" ? "" : log.calls.join(" "),
  ];
}

function describeWrite({ sql, parameters }) {
  const cells = parameters.map(({ cell }) => cell ?? "-");
  return sql.startsWith("select")
    ? []
    : [`${sql[0]}${sql.includes(" part ") ? "P" : "T"}(${cells})`];
}

class Workbench {
  constructor(role, type, isVersioned) {
    Object.assign(this, { role, isVersioned, factory: open(role, type, isVersioned) });
    this.thing = thing(1n, EMPTY[role] ? new EMPTY[role]() : null);
    this.begin();
  }

  begin() {
    this.session = this.factory.openSession();
    this.session.beginTransaction();
  }
  commit() {
    this.session.getTransaction().commit();
    this.session.close();
    this.begin();
  }
  save = () => void this.session.save(this.thing);
  persist = () => this.session.persist(this.thing);
  update = () => this.session.update(this.thing);
  delete = () => this.session.delete(this.thing);
  refresh = () => this.session.refresh(this.thing);
  flush = () => this.session.flush();
  isDirty = () => this.session.isDirty();
  create(letter) {
    this.thing = thing(box(letter));
  }
  merge() {
    this.thing = this.session.merge(this.thing);
  }
  get() {
    this.thing = this.session.get(Thing, 1n);
  }
  rename() {
    this.thing.name = "n";
  }
  rival() {
    const bump = this.isVersioned ? ", version = version + 1" : "";
    this.session.createSQLQuery(`update thing set name = 'r'${bump}`).executeUpdate();
  }
  find(letter) {
    const found = this.session.get(Thing, box(letter));
    const answer = found === null ? "none" : `${found.id}${found === this.thing ? "!" : ""}`;
    this.thing = found ?? this.thing;
    return answer;
  }

  /** A Set or a Map that no session has seen yet cannot find an equal box by itself. */
  key(letter) {
    const { content } = this.thing;
    if (this.role === "mapValue") {
      return letter.toLowerCase();
    }
    const isPlain = !Object.hasOwn(content, "has");
    return (isPlain && [...content.keys()].find((each) => each.text === letter)) || box(letter);
  }
  put(letter) {
    const { content } = this.thing;
    if (content instanceof Map) {
      content.set(this.key(letter), this.role === "mapKey" ? "v" : box(letter));
    } else if (content instanceof Set) {
      content.add(this.key(letter));
    } else if (Array.isArray(content)) {
      content.push(box(letter));
    } else {
      this.thing.content = box(letter);
    }
  }
  remove(letter) {
    const { content } = this.thing;
    if (Array.isArray(content) && this.has(letter)) {
      content.splice(
        content.findIndex(({ text }) => text === letter),
        1,
      );
    } else if (content?.delete) {
      content.delete(this.key(letter));
    }
  }
  has(letter) {
    const { content } = this.thing;
    if (Array.isArray(content)) {
      return content.some(({ text }) => text === letter);
    }
    return content?.has?.(this.key(letter)) ?? false;
  }
  clear() {
    const { content } = this.thing;
    if (this.role === "property") {
      this.thing.content = null;
    } else if (Array.isArray(content)) {
      content.length = 0;
    } else {
      content.clear();
    }
  }
  copy() {
    const { content } = this.thing;
    if (this.role !== "property") {
      this.thing.content = Array.isArray(content) ? [...content] : new EMPTY[this.role](content);
    }
  }
  change(letter) {
    const { content } = this.thing;
    const boxes = [...(content?.values?.() ?? [content])]
      .filter((each) => each instanceof Box)
      .sort((a, b) => a.text.charCodeAt(0) - b.text.charCodeAt(0));
    if (boxes.length > 0 && !boxes.some(({ text }) => text === letter)) {
      boxes[0].text = letter;
    }
  }
}
