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

/** Throws where an expression names no field, or where fields depend on each other in a circle. */
export function checkReferences(start: Def): void {
  const resolve = (def: Def, references: Reference[] = [], inside = false): Def[] =>
    references.flatMap((to) => (typeof to === 'string' ? findNamed(def, to, inside) : (findPath(def, to, true) ?? [])));

  // To read a field takes its value, and the gates (`visible`, `enabled`) of it and all around it.
  const checked = { gate: new Set<Def>(), value: new Set<Def>() };
  const trail: [Def, string][] = [];
  function visit(def: Def, aspect: 'gate' | 'value'): void {
    if (checked[aspect].has(def)) return;
    const seen = trail.findIndex((step) => step[0] === def && step[1] === aspect);
    if (seen >= 0) {
      const names = new Set(trail.slice(seen).map(([step]) => step.where));
      throw new DefinitionError(def.where, `a cycle: ${[...names, def.where].join(' needs ')}`);
    }
    trail.push([def, aspect]);
    const { visible = [], enabled = [], compute } = def.logic?.references ?? {};
    const gate = aspect === 'gate' ? def.owner : def;
    if (gate) visit(gate, 'gate');
    const needs =
      aspect === 'gate' ? resolve(def, [...visible, ...enabled]) : [...resolve(def, compute), ...def.children];
    for (const next of needs) visit(next, 'value');
    trail.pop();
    checked[aspect].add(def);
  }

  start.eachWithLogic((def, { references }) => {
    if (!references) return;
    resolve(def, references.required);
    resolve(def, references.readonly);
    resolve(def, references.rules, true);
    visit(def, references.compute ? 'value' : 'gate');
  });
}
