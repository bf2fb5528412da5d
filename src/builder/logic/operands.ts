// The fields that an expression can read from where it stands, and what can be asked of each.
import { asRecord } from '../document/option-lines.js';
import { hasValue, isWithin, type Outline } from '../document/outline.js';
import { readsIn, spell, stepsOf } from '../document/reads.js';
import { placesAround, scopeOf, type Origin, type Place } from '../document/scope.js';
import type { Test } from './condition.js';

/** `several` is a field with many answers, or a column of a list as seen from outside. */
export type Kind = 'text' | 'number' | 'date' | 'boolean' | 'choice' | 'several' | 'items' | 'any';

export interface Operand {
  /** The expression that reads it. */
  source: string;
  place: Place;
  kind: Kind;
  /** Whether it stands for that field in every row of a list. */
  isColumn: boolean;
}

const PRESENCE: Test[] = ['answered', 'unanswered'];
const ORDER: Test[] = ['is', 'isNot', 'less', 'atMost', 'more', 'atLeast'];
const COUNT: Test[] = ['moreItems', 'fewerItems'];

export const TESTS_FOR: Record<Kind, Test[]> = {
  text: ['is', 'isNot', 'contains', 'lacks', 'startsWith', 'endsWith', ...PRESENCE],
  number: [...ORDER, ...PRESENCE],
  date: [...ORDER, ...PRESENCE],
  boolean: ['on', 'off'],
  choice: ['is', 'isNot', ...PRESENCE],
  several: ['contains', 'lacks', ...COUNT, ...PRESENCE],
  items: [...COUNT, ...PRESENCE],
  any: [...ORDER, 'contains', 'lacks', ...PRESENCE, 'on', 'off'],
};

/** The kind of one of a field's answers. */
export function answerKindOf({ type }: Place): Kind {
  const writtenAs = type?.writtenAs;
  return !writtenAs || writtenAs === 'dates' ? 'any' : writtenAs;
}

function kindOf(place: Place, isColumn: boolean): Kind {
  const { type, spec } = place;
  if (type?.shape === 'list' || type?.holdsFiles) return 'items';
  return isColumn || type?.many?.(spec) ? 'several' : answerKindOf(place);
}

function operandAt(place: Place, origin: Origin, source = spell(place, origin)): Operand {
  const isColumn = source.startsWith('get(') && /[/']\*\*?[/']/.test(source);
  return { source, place, kind: kindOf(place, isColumn), isColumn };
}

/** The operand that some source reads; nothing where no field is there. */
export function operandFor(source: string, origin: Origin): Operand | undefined {
  const [read] = readsIn(source, 'expression');
  const place = read && stepsOf(read, origin).at(-1)?.places[0];
  return place ? operandAt(place, origin, source) : undefined;
}

/** @param withSelf - Whether the field itself, and what is in it, can be read without a cycle. */
export function operandsFrom(outline: Outline, origin: Origin, withSelf: boolean): Operand[] {
  const around = placesAround(origin.place.parent);
  const isOffered = (place: Place): boolean =>
    hasValue(place.entry) &&
    !place.fields &&
    (withSelf || (!isWithin(place.entry, origin.place.entry) && !around.includes(place)));
  return [...scopeOf(outline).places.values()]
    .filter(isOffered)
    .map((place) => operandAt(place, origin));
}

/** Whether its answers can be calculated with. */
export function isNumeric(place: Place): boolean {
  const { options } = place.spec;
  if (!Array.isArray(options)) return answerKindOf(place) === 'number' || !!place.type?.unseen;
  return options.length > 0 && options.every((one) => typeof asRecord(one).value === 'number');
}
