import type { Reference } from '../expression/compile.js';
import { ANY, DEEP, UP } from '../path/fragment.js';
import type { Path } from '../path/path.js';
import { unknown } from '../support/suggest.js';
import { DefinitionError, type Def } from './def.js';

/** The field that a bare name means. A group's rules start the search inside it. */
function findNamed(def: Def, key: string, inside: boolean): Def {
  const visible: Map<string, Def>[] = [];
  for (let scope = inside ? def : def.parent; scope; scope = scope.parent) {
    const found = scope.byKey?.get(key);
    if (found) return found;
    if (scope.byKey) visible.push(scope.byKey);
  }
  throw new DefinitionError(
    def.where,
    unknown(
      'field',
      key,
      visible.flatMap((keys) => [...keys.keys()]),
    ),
  );
}

/**
 * The field that a path leads to; nothing where that depends on the data. Throws where it leads nowhere.
 * @param exact - Also gives nothing for a path that picks one row.
 */
export function findPath(from: Def, path: Path, exact = false): Def | undefined {
  let def: Def | undefined =
    path.isAbsolute || from.nested || path.fragment(0) === UP || !path.size ? from : from.parent;
  while (path.isAbsolute && def!.parent) def = def!.parent;
  let picksRow = false;
  for (const fragment of path) {
    if (!def || fragment === DEEP || def.logic?.load || (fragment === ANY && def.byKey)) return undefined;
    const keys: Map<string, Def> | undefined = def.byKey;
    const isRow: boolean = def.shape === 'list' && (typeof fragment === 'object' || /^\d+$/.test(fragment));
    picksRow ||= isRow && fragment !== ANY && fragment !== UP;
    def = fragment === UP ? def.parent : isRow ? def.children[0] : keys?.get(fragment as string);
    if (!def) {
      const problem = typeof fragment === 'string' ? unknown('field', fragment, keys?.keys() ?? []) : 'no such field';
      throw new DefinitionError(from.where, `in the path "${path}", ${problem}`);
    }
  }
  return exact && picksRow ? undefined : def;
}

const resolve = (def: Def, references: Reference[] = [], inside = false): Def[] =>
  references.flatMap((to) => (typeof to === 'string' ? findNamed(def, to, inside) : (findPath(def, to, true) ?? [])));

/** A field's `value`, or its `gate`: whether it is visible and enabled. */
type Aspect = 'gate' | 'value';
type Step = [def: Def, aspect: Aspect];

/** To read a field takes its value, and the gates of it and all around it. */
function needsOf([def, aspect]: Step): Step[] {
  const { visible = [], enabled = [], compute } = def.logic?.references ?? {};
  const gated = aspect === 'gate' ? def.owner : def;
  const read = aspect === 'gate' ? resolve(def, [...visible, ...enabled]) : resolve(def, compute).concat(def.children);
  const steps = read.map((field): Step => [field, 'value']);
  return gated ? [[gated, 'gate'], ...steps] : steps;
}

/** Throws where an expression names no field, or where fields depend on each other in a circle. */
export function checkReferences(start: Def): void {
  // Each field that the search has met, with whether it has left it again. The search keeps its own stack, since a
  // chain of computed fields can be thousands long.
  const met = { gate: new Map<Def, boolean>(), value: new Map<Def, boolean>() };
  const trail: [...Step, needs: Iterator<Step>][] = [];

  function enter(step: Step): void {
    const [def, aspect] = step;
    const isDone = met[aspect].get(def);
    if (isDone === false) {
      const cycle = trail.slice(trail.findIndex((earlier) => earlier[0] === def && earlier[1] === aspect));
      const names = new Set(cycle.map(([field]) => field.where));
      throw new DefinitionError(def.where, `a cycle: ${[...names, def.where].join(' needs ')}`);
    }
    if (isDone) return;
    met[aspect].set(def, false);
    trail.push([def, aspect, needsOf(step).values()]);
  }

  start.eachWithLogic((field, { references }) => {
    if (!references) return;
    resolve(field, references.required);
    resolve(field, references.readonly);
    resolve(field, references.rules, true);
    enter([field, references.compute ? 'value' : 'gate']);
    while (trail.length) {
      const [def, aspect, needs] = trail[trail.length - 1];
      const next = needs.next();
      if (next.done) {
        met[aspect].set(def, true);
        trail.pop();
      } else enter(next.value);
    }
  });
}
