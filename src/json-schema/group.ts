// Writes the spec of a group: its fields, with when each is shown and required.
import type { NodeSpec } from '../engine/definition/spec.js';
import type { Scope } from '../engine/expression/reader.js';
import { Path } from '../engine/path/path.js';
import { detect } from './alternatives.js';
import { Answers } from './answers.js';
import { groupCodec } from './codecs.js';
import { hasEmptyAnswer } from './decode.js';
import { alternativeLabel, tagLabel } from './labels.js';
import { layOut } from './layout.js';
import { isEmpty, memoryField } from './memory.js';
import { ALWAYS, anyHolds, inside } from './shape.js';
import type { Choice, Layout, Member, Place, Shape } from './shape.js';

const PARENT = /* @__PURE__ */ Path.parse('..');

/** The answers of a group, as one of its fields sees them. */
const siblingsOf = (layout: Layout, scope: Scope): Answers =>
  new Answers(layout, (key) => scope.get(PARENT.append(key)));

/**
 * The schema itself enforces `required`. This marks the field, where an empty answer would
 * not do.
 */
function requiredOf(member: Member, layout: Layout, place: Place): (scope: Scope) => boolean {
  const { optionalAbove } = inside(place, {});
  const optionalGroup = optionalAbove && Array(optionalAbove).fill('..').join('/');
  const { property } = member;
  return (scope) => {
    const answers = siblingsOf(layout, scope);
    if (!anyHolds(member.required, answers)) return false;
    const value = scope.get('.');
    // Spaces are no answer to the engine, but they are one to a schema.
    if (typeof value === 'string' && !value.trim()) return false;
    const given = property === undefined ? answers.blank(member) : answers.answer(property);
    if (isEmpty(value) && given !== undefined) return false;
    if (property !== undefined && answers.whole) return false;
    return !optionalGroup || !isEmpty(scope.get(optionalGroup));
  };
}

function memberField(member: Member, layout: Layout, place: Place): NodeSpec {
  const { key, role, shape, shown, required } = member;
  const field: NodeSpec = { ...shape.spec, key };
  if (!shown.includes(ALWAYS)) {
    field.visible ??= (scope) => siblingsOf(layout, scope).isShown(member);
  }
  if (required.length && role !== 'tag' && !hasEmptyAnswer(shape)) {
    field.required ??= requiredOf(member, layout, place);
  }
  return field;
}

function choiceField(choice: Choice, layout: Layout, place: Place): NodeSpec {
  const { document } = layout;
  const { key, alternatives, shown, decider } = choice;
  const field: NodeSpec = {
    type: 'picker',
    key,
    label: tagLabel(document, choice) ?? place.label,
    options: alternatives.map((_, value) => ({
      value,
      label: alternativeLabel(document, choice, value),
    })),
  };
  // A choice that an answer makes is not asked, but programs and drafts may still name its picker.
  if (decider !== undefined) return { ...field, visible: false };
  if (shown !== ALWAYS) field.visible = (scope) => shown.holds(siblingsOf(layout, scope));
  // An empty form is not encoded, so nothing else would pick the alternative that takes it.
  if (!place.path && !choice.tag) field.default = detect(document, choice, {});
  return field;
}

function hiddenFields(layout: Layout): NodeSpec[] {
  const { carriers, byProperty, memoryKey, liveKey } = layout;
  const fields = [...carriers].map(([property, key]): NodeSpec => {
    const sensitive = byProperty.get(property)?.some(({ shape }) => shape.spec.sensitive);
    return { type: 'hidden', key, sensitive };
  });
  fields.push(memoryField(memoryKey));
  // In a live form an untouched required list is `[]` and an unticked box is `false`, while
  // `validate` must not make up what was never sent. A codec sees only fields, so one tells it.
  if (liveKey) fields.push({ type: 'hidden', key: liveKey, compute: ({ isLive }) => isLive });
  return fields;
}

/** @param parts - Members and choices together, in the order that they are asked. */
export function drawGroup(parts: (Member | Choice)[], place: Place, isTuple = false): Shape {
  const members = parts.filter((part) => 'shape' in part);
  const choices = parts.filter((part) => 'alternatives' in part);
  const layout = layOut(members, choices, place, isTuple);
  const fields = parts.map((part) =>
    'shape' in part ? memberField(part, layout, place) : choiceField(part, layout, place),
  );
  const shape: Shape = {
    spec: { type: 'group', children: [...fields, ...hiddenFields(layout)] },
    layout,
  };
  shape.spec.codec = groupCodec(shape, layout, place);
  return shape;
}
