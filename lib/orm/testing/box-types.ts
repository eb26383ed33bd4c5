// The twin of the recorder's BoxTypes.java.
import { StringType, Types } from "typecase";

export const log = { calls: [], salt: 0 };

export class Box {
  constructor(public text) {}
  equals(other) {
    return other instanceof Box && other.text === this.text;
  }
  hashCode() {
    return 0;
  }
  toString() {
    return this.text;
  }
}

export const box = (text) => (text == null ? null : new Box(text));

class Basics {
  same(a, b) {
    return a.equals(b);
  }
  copy(value) {
    return value && box(value.text);
  }
  stored(value) {
    return value.text;
  }
  returnedClass() {
    return Box;
  }
  isMutable() {
    return true;
  }
  hashCode() {
    return 0;
  }
  equals(a, b) {
    log.calls.push(`${a}=${b}`);
    return a === null || b === null ? a === b : this.same(a, b);
  }
  deepCopy(value) {
    log.calls.push(`c${value}`);
    return this.copy(value);
  }
  nullSafeGet(rs, [name]) {
    const value = box(rs.getString(name)?.[0]);
    log.calls.push(`g${value}`);
    return value;
  }
  nullSafeSet(st, value, index) {
    log.calls.push(`s${value}`);
    st.setString(index, value && this.stored(value));
  }
  replace(original) {
    log.calls.push(`r${original}`);
    return this.copy(original);
  }
}

export class Plain extends Basics {
  sqlTypes = () => [Types.VARCHAR];
}

class SharedCopy extends Plain {
  copy = (value) => value;
}

export const BOX_TYPES = {
  Plain,
  SharedCopy,
  ClaimsImmutable: class extends Plain {
    isMutable = () => false;
  },
  Immutable: class extends SharedCopy {
    isMutable = () => false;
  },
  Identity: class extends Plain {
    same = (a, b) => a === b;
  },
  IgnoresCase: class extends Plain {
    same = (a, b) => a.text.toLowerCase() === b.text.toLowerCase();
  },
  Salted: class extends Plain {
    stored = (value) => value.text + log.salt++;
  },
  Composite: class extends Basics {
    getPropertyNames = () => ["text"];
    getPropertyTypes = () => [StringType.INSTANCE];
    getPropertyValue(value) {
      log.calls.push(`p${value}`);
      return value.text;
    }
    setPropertyValue(value, _index, part) {
      value.text = part;
    }
  },
};
