import { isClass, nameOfType, overloadsOf } from './reference';

/** A refusal by the host, with one of Office's error codes. */
export class HostError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

export function demand(holds, code, message) {
  if (!holds) throw new HostError(code, message);
}

/** Something that office.js has a proxy for. A subclass is named as in Microsoft's reference. */
export class HostObject {
  get className() {
    return this.constructor.name;
  }
}

/** An object with nothing to imitate, such as a chart's title: it keeps what is set on it. */
export class Settable extends HostObject {
  #className;

  constructor(className) {
    super();
    this.#className = className;
  }

  get className() {
    return this.#className;
  }

  /** Makes the object that a property leads to, on first use. */
  reach(property) {
    const className = nameOfType(overloadsOf(this.className, property)[0].type);
    if (isClass(className)) this[property] ??= new Settable(className);
  }
}

/** Items found by a name that ignores case. */
export class Collection extends HostObject {
  items = [];

  find(key) {
    return this.items.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  }

  getItemOrNullObject(key) {
    return this.find(key) ?? null;
  }

  getItem(key) {
    demand(this.find(key), 'ItemNotFound');
    return this.find(key);
  }

  getItemAt(index) {
    demand(this.items[index], 'InvalidArgument');
    return this.items[index];
  }

  get count() {
    return this.items.length;
  }

  insert(item) {
    this.items.push(item);
    return item;
  }

  remove(item) {
    this.items = this.items.filter((other) => other !== item);
  }
}
