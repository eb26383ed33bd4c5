// Hibernate swaps a collection for a wrapper of its own. Here the script keeps its Set, Array or
// Map, and the object is taught what the wrapper does: find equal members, and remember a change.
import { hasEquals, type Equality } from "../../../java/equality";
import { EqualsMap } from "../../../java/equals-map";
import { isObject } from "../../../java/structure";
import type { Collection } from "../../mapping/model";
import { equalityOf, pairsOf, type Pair } from "./contents";

type Keyed = Set<unknown> | Map<unknown, unknown>;

interface Watch {
  /** The content when it was last written or loaded. An array has no method to learn of a change by. */
  pairs: Pair[];
  wasTouched: boolean;
  /** The keys of a set or a map that are objects. JavaScript finds the others by itself. */
  keys: EqualsMap<true>;
  readonly equality: Equality;
}

const watches = new WeakMap<object, Watch>();

/** Also drops members that are equal to an earlier one, as a HashSet or a HashMap would have. */
export function watch(role: Collection, collection: object): void {
  if (!watches.has(collection)) {
    const equality =
      role.element.kind === "reference" && !role.index ? AS_ENTITIES : equalityOf(role);
    watches.set(collection, {
      pairs: [],
      wasTouched: false,
      keys: new EqualsMap(equality),
      equality,
    });
    if (!Array.isArray(collection) && Object.isExtensible(collection)) {
      teach(collection as Keyed);
    }
  }
  markUnchanged(collection);
}

export function markUnchanged(collection: object): void {
  const state = watches.get(collection)!;
  state.pairs = pairsOf(collection);
  state.wasTouched = false;
}

export function isWatched(collection: object): boolean {
  return watches.has(collection);
}

/** Whether a member came, went or was replaced. It asks no type, so it misses a change inside a member. */
export function wasChanged(collection: object): boolean {
  const { pairs, wasTouched } = watches.get(collection)!;
  const now = pairsOf(collection);
  const isSame = ([index, element]: Pair, i: number): boolean =>
    Object.is(index, pairs[i][0]) && Object.is(element, pairs[i][1]);
  return wasTouched || now.length !== pairs.length || !now.every(isSame);
}

export function markChanged(collection: object): void {
  watches.get(collection)!.wasTouched = true;
}

/** An entity is found by its own `equals` if it has one, and never by its fields. */
const AS_ENTITIES: Equality = {
  equals: (a, b) => hasEquals(a) && Boolean(a.equals(b)),
  hash: (entity) => (hasEquals(entity) ? entity.hashCode?.() : entity),
};

function teach(collection: Keyed): void {
  const pairs = pairsOf(collection);
  const methods = collection instanceof Set ? SET_METHODS : MAP_METHODS;
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(collection, name, { value, configurable: true, writable: true });
  }
  for (const [key, element] of pairs) {
    const first = heldKey(collection, key, { adds: true });
    if (!Object.is(first, key)) {
      inherited(collection).delete.call(collection, key);
      inherited(collection).set?.call(collection, first, element);
    }
  }
}

/** The methods that the collection had before. */
function inherited(collection: Keyed): Map<unknown, unknown> & Pick<Set<unknown>, "add"> {
  return Object.getPrototypeOf(collection);
}

/** The object under which the collection holds a key that is equal to `key`, or else `key`. */
function heldKey(collection: Keyed, key: unknown, { adds = false } = {}): unknown {
  if (!isObject(key)) {
    return key;
  }
  const { keys } = watches.get(collection)!;
  const held = keys.find(key)?.key;
  if (held !== undefined && inherited(collection).has.call(collection, held)) {
    return held;
  }
  if (adds) {
    keys.delete(key);
    keys.add(key, true);
  }
  return key;
}

const COMMON_METHODS = {
  has(this: Keyed, key: unknown): boolean {
    return inherited(this).has.call(this, heldKey(this, key));
  },
  delete(this: Keyed, key: unknown): boolean {
    const held = heldKey(this, key);
    const wasThere = inherited(this).delete.call(this, held);
    const state = watches.get(this)!;
    state.keys.delete(held);
    state.wasTouched ||= wasThere;
    return wasThere;
  },
  clear(this: Keyed): void {
    const state = watches.get(this)!;
    state.keys = new EqualsMap(state.equality);
    state.wasTouched ||= this.size > 0;
    inherited(this).clear.call(this);
  },
};

const SET_METHODS = {
  ...COMMON_METHODS,
  add(this: Set<unknown>, element: unknown): Set<unknown> {
    const { size } = this;
    inherited(this).add.call(this, heldKey(this, element, { adds: true }));
    watches.get(this)!.wasTouched ||= this.size > size;
    return this;
  },
};

const MAP_METHODS = {
  ...COMMON_METHODS,
  get(this: Map<unknown, unknown>, key: unknown): unknown {
    return inherited(this).get.call(this, heldKey(this, key));
  },
  set(this: Map<unknown, unknown>, key: unknown, element: unknown): Map<unknown, unknown> {
    watches.get(this)!.wasTouched ||= this.get(key) !== element;
    return inherited(this).set.call(this, heldKey(this, key, { adds: true }), element);
  },
};
