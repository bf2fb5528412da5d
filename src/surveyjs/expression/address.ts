// Writes how one field names another: by its bare key where that finds it, and else by a path.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { printFragment } from '../../engine/path/fragment.js';
import type { Aspect } from '../dependencies.js';
import { isList, scopesAround, type Field, type Place } from '../model.js';
import { Untranslatable } from './parse.js';
import { atom, call, constant, type Term } from './term.js';

/** The node of the definition that an expression is written for. */
export interface Reader {
  node: NodeSpec;
  /** Where the node is. */
  place: Place;
  /** What the expression decides, if other fields can depend on that. */
  aspect?: Aspect;
  /** The node's own fields, which may hide those of the same name around it. */
  inside?: Place;
  /** The node is the row that `place` stands for, and no field in it. */
  isRow?: boolean;
}

/** For some lists, the row that is meant: an index, `-` or `*`. In any other, it is the reader's. */
export type Rows = ReadonlyMap<Field, string>;

export const readerOf = ({ node, place, inside }: Field, aspect?: Aspect): Reader => ({
  node,
  place,
  inside,
  aspect,
});

const isPlainName = (key: string): boolean =>
  /^[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u.test(key) && !['true', 'false', 'null'].includes(key);

/** The groups and lists around a field, the nearest first. */
const ownersOf = (field: Field): Field[] =>
  scopesAround(field.place.scope).flatMap(({ owner }) => owner ?? []);

/** The steps from the reader up to its own row of a list. */
function stepsUpTo(list: Field, { place, isRow }: Reader): string[] {
  const steps = isRow ? ['.'] : ['..'];
  for (const { owner } of scopesAround(place.scope)) {
    if (owner === list) return steps;
    steps.push(owner && isList(owner) ? '../..' : '..');
  }
  throw new Untranslatable(`it does not say which row of "${list.key}" it reads`);
}

export function pathTo(field: Field, rows: Rows, reader: Reader): string {
  const steps = [printFragment(field.key)];
  for (const owner of ownersOf(field)) {
    const row = rows.get(owner);
    if (isList(owner) && !row) return [...stepsUpTo(owner, reader), ...steps].join('/');
    steps.unshift(printFragment(owner.key), ...(row ? [row] : []));
  }
  return `/${steps.join('/')}`;
}

export function addressOf(field: Field, rows: Rows, reader: Reader): Term {
  const { key } = field;
  const nearest = scopesAround(reader.place.scope).find(({ fields }) => fields.has(key));
  const isFound = nearest === field.place.scope && !reader.inside?.scope.fields.has(key);
  const isOwnRow = !ownersOf(field).some((owner) => rows.has(owner));
  if (isFound && isOwnRow && isPlainName(key)) return atom(key);
  return call('get', [constant(pathTo(field, rows, reader))]);
}

/** The paths from a group or a list to all the plain fields in it. */
function leavesOf(field: Field): string[] {
  const members = [...(field.inside?.scope.fields.values() ?? [])];
  const row = isList(field) ? '/*' : '';
  if (members.every(({ inside }) => !inside)) return [`${row}/*`];
  return members.flatMap((member) => {
    const path = `${row}/${printFragment(member.key)}`;
    return member.inside ? leavesOf(member).map((rest) => path + rest) : path;
  });
}

/** How many answers there are in a group or a list, which is at `path`. */
export function countAnswers(field: Field, path: string): Term {
  const leaves = leavesOf(field).map((rest) => call('get', [constant(path + rest)]));
  return call('count', leaves, { kind: 'number', isSure: true });
}
