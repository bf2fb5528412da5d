// Translates between paths in the data and paths in the form. They differ at a choice, in a
// dictionary, and where alternatives give one property several fields.
import type { DataPaths } from '../engine/definition/spec.js';
import {
  ANY,
  DEEP,
  PathError,
  parseFragments,
  printFragment,
  type PathFragment,
} from '../engine/path/fragment.js';
import { AbsolutePath } from '../engine/path/path.js';
import { own, type Values } from '../support/data.js';
import { Locator, cellOf } from './locator.js';
import type { Layout, Shape } from './shape.js';

const print = (fragments: readonly PathFragment[]): string =>
  `/${fragments.map(printFragment).join('/')}`;

export const toPath = (keys: string[]): AbsolutePath => AbsolutePath.parse(print(keys));

const keysIn = (path: string): string[] =>
  parseFragments(path).filter((key) => typeof key === 'string');

function locatorFor(root: Shape, plain: unknown): Locator {
  const read = (keys: string[]): unknown => keys.reduce((at, key) => own(at as Values, key), plain);
  return new Locator(root, read);
}

function patternsInGroup(layout: Layout, fragments: readonly PathFragment[]): PathFragment[][] {
  const [first, ...rest] = fragments;
  const names = (property: string | undefined): boolean => first === ANY || first === property;
  const inMembers = layout.members.flatMap((member) => {
    const { role, key, property, shape } = member;
    if (role === 'whole') return patternsBelow([key], shape, fragments);
    if (role !== 'entries') return names(property) ? patternsBelow([key], shape, rest) : [];
    return first === ANY ? patternsBelow([key, ANY, 'value'], cellOf(member, 'value'), rest) : [];
  });
  const carriers = [...layout.carriers].filter(([property]) => !rest.length && names(property));
  return [...inMembers, ...carriers.map(([, key]) => [key])];
}

function patternsBelow(
  above: PathFragment[],
  shape: Shape | undefined,
  fragments: readonly PathFragment[],
): PathFragment[][] {
  if (!fragments.length || fragments[0] === DEEP) return [[...above, ...fragments]];
  if (shape?.item) return patternsBelow([...above, fragments[0]], shape.item, fragments.slice(1));
  const inner = shape?.layout ? patternsInGroup(shape.layout, fragments) : [];
  return inner.map((pattern) => [...above, ...pattern]);
}

export function pathsOf(root: Shape): DataPaths {
  return {
    toData(plain) {
      const locator = locatorFor(root, plain);
      return (path) => print(locator.dataKeysFor(keysIn(path)));
    },
    toForm(plain) {
      const locator = locatorFor(root, plain);
      return (path) => {
        try {
          // What is left may name a field that only the form has, such as a choice.
          const { keys, rest } = locator.fieldFor(keysIn(path));
          return print([...keys, ...rest]);
        } catch (error) {
          // The issue of a server that writes paths in its own way shows on the form as a whole.
          if (error instanceof PathError) return '/';
          throw error;
        }
      };
    },
    fieldsFor(pattern) {
      const patterns = patternsBelow([], root, parseFragments(pattern)).map(print);
      return patterns.length ? patterns : [pattern];
    },
  };
}
