// Finds the field that a name such as `age`, `panel.age` or `people[0].age` means.
import { isList, scopesAround, type Field, type Scope } from '../model.js';
import type { Rows } from './address.js';

export interface Found {
  field: Field;
  rows: Rows;
  /** The end of the name that leads to no field, such as `.length`. */
  rest: string;
}

/** A key may have dots of its own, so the longest one that starts the name is taken. */
function findKey({ fields, names }: Scope, name: string): [Field, string] | undefined {
  const ends = [...name.matchAll(/[.[]|$/g)].map(({ index }) => index);
  for (const end of ends.slice(0, 20).reverse()) {
    const key = name.slice(0, end);
    const field = fields.get(key) ?? names.get(key.toLowerCase());
    if (field) return [field, name.slice(end)];
  }
  return undefined;
}

export function findIn(scope: Scope, name: string, rows: Rows): Found | undefined {
  const [field, rest = ''] = findKey(scope, name) ?? [];
  if (!field) return undefined;
  const step = (isList(field) ? /^\[(\d+|-1)\]\.(.+)/s : /^()\.(.+)/s).exec(rest);
  if (!step || !field.inside) return { field, rows, rest };
  const [, index, inner] = step;
  const picked = index ? new Map(rows).set(field, index === '-1' ? '-' : `${+index}`) : rows;
  return findIn(field.inside.scope, inner, picked) ?? { field, rows, rest };
}

/** The scope that the first word of a name stands for, if it does. */
function scopeCalled(word: string, from: Scope): Scope | undefined {
  const scopes = scopesAround(from);
  const called = (name: string): Scope[] => scopes.filter(({ alias }) => alias === name);
  if (word === 'parentpanel') return called('panel')[1];
  if (word !== 'totalrow') return called(word)[0];
  const matrix = scopes.find(({ owner }) => owner?.source.has('columns'))?.owner;
  return matrix?.place.scope.fields.get(`${matrix.key}-total`)?.inside?.scope;
}

export function findName(name: string, from: Scope, rows: Rows = new Map()): Found | undefined {
  const [, word = '', rest] = /^(\w+)\.(.+)/s.exec(name) ?? [];
  const scope = scopeCalled(word.toLowerCase(), from);
  const root = scopesAround(from).at(-1) as Scope;
  return (scope && findIn(scope, rest, rows)) ?? findIn(root, name, rows);
}
