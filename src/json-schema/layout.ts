// Gives each field of a group its key. The schema's own names come first, so none is reserved.
import { hasTwoStates, isBoolean } from './answers.js';
import { hasEmptyAnswer } from './decode.js';
import { ALWAYS, type Choice, type Layout, type Member, type Place } from './shape.js';

/** Takes a name for a field, with a number after it if the name is in use. */
export function claim(keys: Set<string>, name: string, separator = '$'): string {
  let key = name;
  for (let count = 2; keys.has(key); count++) key = `${name}${separator}${count}`;
  keys.add(key);
  return key;
}

function groupByProperty(members: Member[]): Map<string, Member[]> {
  const byProperty = new Map<string, Member[]>();
  for (const member of members) {
    const { property } = member;
    if (property !== undefined) {
      byProperty.set(property, [...(byProperty.get(property) ?? []), member]);
    }
  }
  return byProperty;
}

/** Whether valid data can give a property a value that none of its fields can hold. */
function needsCarrier(members: Member[], place: Place): boolean {
  // A tag that names no alternative has nowhere else to wait for its issue.
  if (members.every(({ role }) => role === 'tag')) return true;
  if (members.some(({ shape }) => shape.isGuarded || shape.spec.readonly)) return false;
  return (
    place.isConditional ||
    members.every(({ shown, shape }) => shape.isGuess || !shown.includes(ALWAYS))
  );
}

/** An optional yes or no has a third state, so that it can be left out. */
function allowNoAnswer({ shape, required, role }: Member): void {
  const isAlwaysAnswered = required.includes(ALWAYS) && !shape.allowsNull && !shape.spec.readonly;
  if (isBoolean(shape.spec) && role === 'property' && !isAlwaysAnswered) {
    shape.spec.default ??= null;
  }
}

const differsIfLive = ({ shape, required }: Member): boolean =>
  hasTwoStates(shape.spec) || (required.length > 0 && hasEmptyAnswer(shape));

export function layOut(
  members: Member[],
  choices: Choice[],
  place: Place,
  isTuple: boolean,
): Layout {
  const byProperty = groupByProperty(members);
  const keys = new Set(byProperty.keys());
  for (const member of members) {
    const { property, role } = member;
    if (property === undefined) member.key = claim(keys, role === 'whole' ? '$value' : '$entries');
    else member.key = byProperty.get(property)?.[0] === member ? property : claim(keys, property);
    allowNoAnswer(member);
  }
  for (const choice of choices) choice.key = claim(keys, '$choice', '');

  const carriers = new Map<string, string>();
  for (const [property, candidates] of byProperty) {
    if (needsCarrier(candidates, place)) carriers.set(property, claim(keys, `${property}$other`));
  }
  const { drawing } = place;
  let escape = '$data:';
  while ([...keys].some((key) => key.startsWith(escape))) escape += ':';

  return {
    document: drawing.document,
    isTuple,
    isOptional: place.isOptional,
    members,
    choices,
    byProperty,
    carriers,
    memoryKey: claim(keys, '$loaded'),
    liveKey: members.some(differsIfLive) ? claim(keys, '$live') : undefined,
    keys,
    escape,
  };
}
