// From the fields of a group to data. What was given and has not been edited comes back unchanged.
import { isRecord, own, put, toArray, type Values } from '../support/data.js';
import { isNullAlternative } from './alternatives.js';
import { Answers, isBoolean } from './answers.js';
import { emptyItemOf, isUntouched, withEmptyItems } from './empty.js';
import { isEmpty } from './memory.js';
import { anyHolds, type Layout, type Member, type Shape } from './shape.js';

/** Whether a required field gives a value even if nobody touches it. */
export const hasEmptyAnswer = ({ spec, layout, item, allowsNull }: Shape): boolean =>
  !!(allowsNull || layout || item || spec.multiple || isBoolean(spec));

/** What a required field says by being left empty. */
function emptyAnswer(answers: Answers, { key, shape }: Member): unknown {
  if (shape.allowsNull) return null;
  if (shape.item || shape.spec.multiple) return [];
  if (isBoolean(shape.spec)) return shape.spec.tristate ? undefined : false;
  return shape.layout ? (answers.field(key) ?? undefined) : undefined;
}

function restored(answers: Answers, member: Member): unknown {
  return withEmptyItems(answers.entered(member), own(answers.memory.emptyItems, member.key));
}

function valueOf(answers: Answers, property: string, members: Member[]): unknown {
  const holder = answers.holder(property);
  if (holder) return restored(answers, holder);
  const given = answers.answer(property);
  if (given !== undefined || !answers.isLive) return given;
  const needed = members.find(
    (member) => answers.isShown(member) && anyHolds(member.required, answers),
  );
  return needed && emptyAnswer(answers, needed);
}

function propertiesOf(answers: Answers, form: Values): Values {
  const { members, byProperty, keys, escape } = answers.layout;
  const data: Values = {};
  for (const key of Object.keys(form)) {
    if (!keys.has(key)) {
      put(data, key.startsWith(escape) ? key.slice(escape.length) : key, form[key]);
    }
  }
  for (const [property, candidates] of byProperty) {
    const value = valueOf(answers, property, candidates);
    if (value !== undefined) put(data, property, value);
  }
  for (const { role, key } of members) {
    if (role !== 'entries') continue;
    for (const row of toArray(own(form, key))) {
      // A row that is named like a declared property must not get round that property's field.
      if (isRecord(row) && typeof row.key === 'string' && !byProperty.has(row.key)) {
        put(data, row.key, row.value ?? null);
      }
    }
  }
  return data;
}

function toTuple({ layout, memory }: Answers, data: Values): unknown[] {
  const indices = Object.keys(data).map(Number).filter(Number.isInteger);
  const declared = Math.min(memory.length ?? 0, layout.members.length);
  const length = Math.max(declared, (indices.at(-1) ?? -1) + 1);
  return Array.from({ length }, (_, index) =>
    Object.hasOwn(data, index) ? data[index] : emptyItemOf(layout.members[index]?.shape),
  );
}

function wholeValue(answers: Answers, member: Member): unknown {
  const candidates = [
    restored(answers, member),
    answers.blank(member),
    emptyAnswer(answers, member),
  ];
  return candidates.find((value) => value !== undefined) ?? null;
}

/**
 * Whether a choice says that there is no object: `null` is picked, or nothing where any type
 * might be.
 */
function isNoObject(answers: Answers, data: Values): boolean {
  const { document, choices, members } = answers.layout;
  return choices.some((choice) => {
    const index = answers.picked(choice);
    if (typeof index === 'number') return isNullAlternative(document, choice.alternatives[index]);
    return choice === choices[0] && isEmpty(data) && members.some(({ role }) => role === 'whole');
  });
}

/** @param untouched - What an optional group gives until something in it is answered. */
export function decode(layout: Layout, form: Values, untouched: unknown): unknown {
  const answers = new Answers(layout, (key) => own(form, key));
  const { whole, memory } = answers;
  if (whole) return wholeValue(answers, whole);

  const data = propertiesOf(answers, form);
  const wasOfItsType = layout.isTuple ? Array.isArray(memory.whole) : isRecord(memory.whole);
  const wasOtherBlank = memory.whole !== undefined && !wasOfItsType;
  if (wasOtherBlank && isUntouched(layout, data)) return memory.whole;
  if (!wasOfItsType && isNoObject(answers, data)) return null;
  const mayBeAbsent = layout.isOptional && !wasOfItsType && !memory.isPresent;
  if (mayBeAbsent && isUntouched(layout, data)) return untouched;
  return layout.isTuple ? toTuple(answers, data) : data;
}
