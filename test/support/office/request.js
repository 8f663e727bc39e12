// One request of office.js's batch protocol: object paths, and actions on the objects that they lead to.
import { demand, HostError, Settable } from './hostObject';
import { conforms, isReadOnly, overloadsOf, takes } from './reference';

const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

/** Members that office.js sends under an older name than the reference gives. */
const RENAMED = { gridlines: 'showGridlines' };

const camel = (name) => RENAMED[name.toLowerCase()] ?? name[0].toLowerCase() + name.slice(1);
const pascal = (name) => name[0].toUpperCase() + name.slice(1);

/** What office.js sends for `Excel.createWorkbook`. */
const CREATING = ['Application.createWorkbook', 'WorkbookCreated.open'];

/** Those, services, and members that start with an underscore are office.js's own business and in no reference. */
const isInternal = ({ className }, name) =>
  className === undefined || name.startsWith('_') || CREATING.includes(`${className}.${name}`);

function declared(target, name) {
  const overloads = overloadsOf(target.className, name);
  demand(overloads.length > 0, 'ApiNotFound', `${target.className}.${name} is not in the required API set.`);
  return overloads;
}

function read(target, name) {
  declared(target, name);
  if (target instanceof Settable) target.reach(name);
  demand(name in target, 'NotImplemented', `The stand-in lacks ${target.className}.${name}.`);
  return target[name];
}

function write(target, name, value) {
  const [property] = declared(target, name);
  const fits = !isReadOnly(property) && conforms(value, property.type);
  demand(fits, 'InvalidArgument', `${target.className}.${name} cannot be set to that.`);
  demand(name in target || target instanceof Settable, 'NotImplemented', `The stand-in lacks ${name}.`);
  target[name] = value;
}

function call(target, name, args) {
  const fits = isInternal(target, name) || declared(target, name).some((overload) => takes(overload, args));
  demand(fits, 'InvalidArgument', `${target.className}.${name} does not take those arguments.`);
  demand(name in target, 'NotImplemented', `The stand-in lacks ${target.className}.${name}.`);
  return target[name](...args.map((arg) => arg ?? undefined));
}

/** What office.js finds an object by in later requests. */
const identityOf = (target) => ({ Id: target.id, _Id: target.id, _ReferenceId: target.referenceId });

function load(target, { Select: names }) {
  demand(names?.length > 0, 'InvalidArgument', 'The stand-in wants a load to name its properties.');
  const pick = (item, wanted) => ({
    ...identityOf(item),
    ...Object.fromEntries(wanted.map((name) => [pascal(name), read(item, camel(name))])),
  });
  const isOfItems = target.items && names[0] !== 'count';
  return isOfItems ? { _Items: target.items.map((item) => pick(item, names)) } : pick(target, names);
}

export class Request {
  #objects = new Map();
  /** The last one used, which a failure names. */
  #member;

  constructor(host, { Actions, ObjectPaths }) {
    Object.assign(this, { host, actions: Actions, paths: ObjectPaths });
  }

  /** Like Excel, it stops at the first failure and undoes nothing. */
  answer() {
    const Results = [];
    for (const [ActionIndex, action] of this.actions.entries()) {
      try {
        const Value = this.#perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
        return { Error: { Code: error.code, Message: error.message, Location: this.#member, ActionIndex } };
      }
    }
    return {
      Results,
      TraceIds: this.actions.filter((each) => each.ActionType === ACTION.trace).map(({ Id }) => Id),
    };
  }

  #perform({ ActionType, ObjectPathId, Name, ArgumentInfo, QueryInfo }) {
    if (ActionType === ACTION.trace) return undefined;
    const target = this.#objectAt(ObjectPathId);
    if (target === null) {
      demand(
        ActionType !== ACTION.set && (ActionType !== ACTION.call || Name.startsWith('_')),
        'InvalidObjectPath',
      );
      return null;
    }
    if (ActionType === ACTION.instantiate) return this.#identify(target, ObjectPathId);
    if (ActionType === ACTION.load) return load(target, QueryInfo);
    if (Name === '_KeepReference' || Name === '_RemoveReference') return undefined;
    const args = this.#argumentsOf(ArgumentInfo);
    this.#use(target, camel(Name));
    if (ActionType === ACTION.call) return call(target, camel(Name), args);
    demand(ActionType === ACTION.set, 'NotImplemented', `The stand-in lacks action ${ActionType}.`);
    return write(target, camel(Name), args[0]);
  }

  #use({ className }, name) {
    this.#member = `${className}.${name}`;
    this.host.beforeUsing(this.#member);
  }

  #identify(target, pathId) {
    const isKept = this.actions.some(
      ({ Name, ObjectPathId }) => Name === '_KeepReference' && ObjectPathId === pathId,
    );
    if (isKept) target.referenceId = String(this.host.references.push(target));
    return identityOf(target);
  }

  #argumentsOf({ Arguments = [], ReferencedObjectPathIds = [] } = {}) {
    const isObject = (id) => typeof id === 'number' && id > 0;
    return Arguments.map((arg, i) => (isObject(ReferencedObjectPathIds?.[i]) ? this.#objectAt(arg) : arg));
  }

  #objectAt(pathId) {
    if (!this.#objects.has(pathId)) this.#objects.set(pathId, this.#follow(this.paths[pathId]));
    return this.#objects.get(pathId);
  }

  #follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }) {
    if (ObjectPathType === PATH.workbook) return this.host.workbook;
    if (ObjectPathType === PATH.service) return this.host.services[Name];
    if (ObjectPathType === PATH.reference) return this.host.references[Name - 1];
    const parent = this.#objectAt(ParentObjectPathId);
    if (parent === null) return null;
    if (ObjectPathType === PATH.property) return read(parent, camel(Name));
    const method = ObjectPathType === PATH.indexer ? 'getItem' : camel(Name);
    this.#use(parent, method);
    return call(parent, method, this.#argumentsOf(ArgumentInfo));
  }
}
