// Finds the fields that expressions name, before any data is there.
import { unknown } from '../../support/suggest.js';
import type { Reference } from '../expression/compile.js';
import { ANY, DEEP, UP, type PathFragment } from '../path/fragment.js';
import type { Path } from '../path/path.js';
import { DefinitionError, type CompiledField, type OptionCondition } from './compiled-field.js';

/** The field that a bare name means. A group's rules start the search inside it. */
function findNamed(from: CompiledField, key: string, inside: boolean): CompiledField {
  const scopes: CompiledField[] = [];
  for (let scope = inside ? from : from.parent; scope; scope = scope.parent) {
    const found = scope.byKey?.get(key);
    if (found) return found;
    scopes.push(scope);
  }
  const known = scopes.flatMap(({ byKey }) => [...(byKey?.keys() ?? [])]);
  throw new DefinitionError(from.where, unknown('field', key, known));
}

/** Where a path starts. A field with nothing inside it takes a bare key to mean its sibling. */
function originOf(from: CompiledField, path: Path): CompiledField {
  if (!from.parent) return from;
  if (path.isAbsolute) return originOf(from.parent, path);
  return from.isContainer || !path.size || path.fragment(0) === UP ? from : from.parent;
}

function step(from: CompiledField, fragment: PathFragment): CompiledField | undefined {
  if (fragment === UP) return from.parent;
  const isRow = from.shape === 'list' && (typeof fragment === 'object' || /^\d+$/.test(fragment));
  return isRow ? from.children[0] : from.byKey?.get(fragment as string);
}

/**
 * The field that a path leads to; nothing where that depends on the data. Throws where it leads
 * nowhere.
 * @param exact - Also gives nothing for a path that picks one row.
 */
export function findPath(
  from: CompiledField,
  path: Path,
  exact = false,
): CompiledField | undefined {
  let field = originOf(from, path);
  let picksRow = false;
  for (const fragment of path) {
    if (fragment === DEEP || field.logic?.load || (fragment === ANY && field.byKey)) {
      return undefined;
    }
    const next = step(field, fragment);
    if (!next) {
      const known = field.byKey?.keys() ?? [];
      const problem =
        typeof fragment === 'string' ? unknown('field', fragment, known) : 'no such field';
      throw new DefinitionError(from.where, `in the path "${path}", ${problem}`);
    }
    picksRow ||= field.shape === 'list' && fragment !== ANY && fragment !== UP;
    field = next;
  }
  return exact && picksRow ? undefined : field;
}

const resolve = (
  compiled: CompiledField,
  references: Reference[] = [],
  inside = false,
): CompiledField[] =>
  references.flatMap((to) =>
    typeof to === 'string' ? findNamed(compiled, to, inside) : (findPath(compiled, to, true) ?? []),
  );

/** Text of an option's that names no field is the program's own data, and no condition. */
function isSound(field: CompiledField, { references }: OptionCondition): boolean {
  try {
    return !!resolve(field, references);
  } catch {
    return false;
  }
}

/** A field's `value`, or its `gate`: whether it is visible and enabled. */
type Aspect = 'gate' | 'value';
type Step = [compiled: CompiledField, aspect: Aspect];

/** To read a field takes its value, and the gates of it and all around it. */
function needsOf([compiled, aspect]: Step): Step[] {
  const { visible = [], enabled = [], compute, default: start } = compiled.logic?.references ?? {};
  const gated = aspect === 'gate' ? compiled.layoutParent : compiled;
  const read =
    aspect === 'gate'
      ? resolve(compiled, [...visible, ...enabled])
      : resolve(compiled, compute).concat(resolve(compiled, start, true), compiled.children);
  const steps = read.map((field): Step => [field, 'value']);
  return gated ? [[gated, 'gate'], ...steps] : steps;
}

/** Throws where an expression names no field, or where fields depend on each other in a circle. */
export function checkReferences(start: CompiledField): void {
  // Each field that the search has met, with whether it has left it again. The search keeps its own
  // stack, since a chain of computed fields can be thousands long.
  const met = { gate: new Map<CompiledField, boolean>(), value: new Map<CompiledField, boolean>() };
  const trail: [...Step, needs: Iterator<Step>][] = [];

  function enter(step: Step): void {
    const [compiled, aspect] = step;
    const isDone = met[aspect].get(compiled);
    if (isDone === false) {
      const cycle = trail.slice(
        trail.findIndex((earlier) => earlier[0] === compiled && earlier[1] === aspect),
      );
      const names = new Set(cycle.map(([field]) => field.where));
      throw new DefinitionError(
        compiled.where,
        `a cycle: ${[...names, compiled.where].join(' needs ')}`,
      );
    }
    if (isDone) return;
    met[aspect].set(compiled, false);
    trail.push([compiled, aspect, needsOf(step).values()]);
  }

  start.eachWithLogic((field, logic) => {
    const { references } = logic;
    logic.optionConditions &&= logic.optionConditions.filter((one) => isSound(field, one));
    if (!references) return;
    resolve(field, references.required);
    resolve(field, references.readonly);
    resolve(field, references.rules, true);
    resolve(field, references.settings, true);
    enter([field, references.compute || references.default ? 'value' : 'gate']);
    while (trail.length) {
      const [compiled, aspect, needs] = trail[trail.length - 1];
      const next = needs.next();
      if (next.done) {
        met[aspect].set(compiled, true);
        trail.pop();
      } else enter(next.value);
    }
  });
}
