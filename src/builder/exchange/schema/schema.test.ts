import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { validate } from '../../../engine/index.js';
import { lint } from '../../../lint/index.js';
import { importSchema } from './index.js';

const STRING = { type: 'string' };

/** The fields by key and without their labels, and the problems as lines. */
function imported(properties: object, more = {}) {
  const { spec, problems } = importSchema({ type: 'object', properties, ...more });
  assert.deepEqual(lint(spec), []);
  const fields = spec.children.map(({ key, ...field }) => {
    delete field.label;
    return [key, field];
  });
  return {
    fields: Object.fromEntries(fields),
    problems: problems.map(({ where, message }) => `${where}: ${message}`),
    faultsIn: async (values: object) =>
      (await validate(spec, values)).issues.map(({ path }) => path),
  };
}

describe('a JSON Schema', () => {
  it('gives its words, types, formats and limits', () => {
    const schema = {
      title: 'Order',
      required: ['e_mail', 'gift'],
      $defs: { count: { type: 'integer', exclusiveMinimum: 0 } },
      properties: {
        e_mail: { type: ['string', 'null'], format: 'email', description: 'For the receipt' },
        count: { allOf: [{ $ref: '#/$defs/count' }, { maximum: 9 }], title: 'Boxes', default: 1 },
        size: { oneOf: [{ const: 's', title: 'Small' }, { const: 'l' }] },
        gift: { type: 'boolean' },
        day: { anyOf: [{ type: 'string', format: 'date' }, { type: 'null' }] },
      },
    };
    const hint = 'For the receipt';
    const children = [
      { type: 'text', key: 'e_mail', label: 'E mail', hint, input: 'email', required: true },
      { type: 'number', key: 'count', label: 'Boxes', integer: true, min: 1, max: 9, default: 1 },
      {
        type: 'picker',
        key: 'size',
        label: 'Size',
        options: [{ value: 's', label: 'Small' }, 'l'],
      },
      { type: 'checkbox', key: 'gift', label: 'Gift' },
      { type: 'date', key: 'day', label: 'Day' },
    ];
    assert.deepEqual(importSchema(schema), { spec: { title: 'Order', children }, problems: [] });
  });

  it('keeps the meaning of patterns, strict limits and multiples', async () => {
    const { faultsIn } = imported({
      whole: { pattern: '^a+$' },
      part: { pattern: 'a' },
      share: { type: 'number', exclusiveMinimum: 0 },
      fives: { minimum: 3, multipleOf: 5 },
    });
    assert.deepEqual(await faultsIn({ whole: 'aa', part: 'bab', share: 0.1, fives: 5 }), []);
    assert.deepEqual(await faultsIn({ whole: 'ab', part: 'b', share: 0, fives: 8 }), [
      '/whole',
      '/part',
      '/share',
      '/fives',
    ]);
  });

  it('gives groups and lists, and lets an optional object be left out', async () => {
    const town = { type: 'text', key: 'town', label: 'Town', required: true };
    const address = { properties: { town: STRING }, required: ['town'] };
    const { fields, faultsIn } = imported({
      home: address,
      stops: { items: address, maxItems: 3 },
      tags: { items: STRING, uniqueItems: true },
      days: { items: { enum: ['Sat', 'Sun'] }, uniqueItems: true },
    });
    assert.deepEqual(fields, {
      home: { type: 'group', children: [town], nullable: true },
      stops: { type: 'list', maxItems: 3, children: [town] },
      tags: { type: 'list', item: { type: 'text', required: true, unique: true } },
      days: { type: 'picker', multiple: true, options: ['Sat', 'Sun'] },
    });
    assert.deepEqual(await faultsIn({}), []);
  });

  it('lets an optional array be left out, but not be too short', async () => {
    const { faultsIn } = imported({ tags: { items: STRING, minItems: 2 } });
    assert.deepEqual([await faultsIn({}), await faultsIn({ tags: ['a'] })], [[], ['/tags']]);
  });

  it('turns if, then and else into conditions', () => {
    const { fields, problems } = imported(
      { way: { enum: ["Ann's van", 'Post'] }, note: STRING },
      {
        if: { properties: { way: { const: "Ann's van" } }, required: ['way'] },
        then: { properties: { gate: STRING }, required: ['gate'] },
        else: { required: ['note'] },
      },
    );
    assert.deepEqual(
      [fields.gate, fields.note, problems],
      [
        { type: 'text', required: true, visible: "way == 'Ann\\'s van'" },
        { type: 'text', required: "way != 'Ann\\'s van'" },
        [],
      ],
    );
  });

  it('holds an `if` true while its optional property is left out', () => {
    const more = { if: { properties: { age: { maximum: 17 } } }, then: { required: ['carer'] } };
    const { fields } = imported({ age: { type: 'number' }, carer: STRING }, more);
    assert.equal(fields.carer.required, 'empty(age) || age <= 17');
  });

  it('checks the limits that a branch adds to a field', async () => {
    const { faultsIn } = imported(
      { pro: { type: 'boolean' }, seats: { type: 'number' } },
      {
        if: { properties: { pro: { const: false } } },
        then: { properties: { seats: { maximum: 3 } } },
      },
    );
    assert.deepEqual(await faultsIn({ pro: true, seats: 4 }), []);
    assert.deepEqual(await faultsIn({ pro: false, seats: 4 }), ['/seats']);
  });

  it('turns dependencies into conditions, whatever the names are', () => {
    const more = { dependentRequired: { 'card/no': ['cvc'] } };
    const { fields } = imported({ 'card/no': STRING, cvc: STRING }, more);
    assert.equal(fields.cvc.required, "!empty(get('../card~1no'))");
  });

  it('asks for the tag of a union, and shows the fields and options of its alternative', () => {
    const way = (kind: string, title: string, properties: object) => ({
      title,
      properties: { kind: { const: kind }, ...properties },
      required: ['kind', ...Object.keys(properties)],
    });
    const oneOf = [
      way('card', 'Card', { unit: { enum: ['EUR', 'USD'] } }),
      way('bank', 'Bank', { unit: { enum: ['EUR'] }, iban: STRING }),
    ];
    const { fields, problems, faultsIn } = imported({}, { oneOf });
    assert.deepEqual(
      [fields.kind.options, fields.unit.options, fields.iban, problems],
      [
        [
          { value: 'card', label: 'Card' },
          { value: 'bank', label: 'Bank' },
        ],
        ['EUR', { value: 'USD', visible: "kind == 'card'" }],
        { type: 'text', required: true, visible: "kind == 'bank'" },
        [],
      ],
    );
    return faultsIn({}).then((paths) => assert.deepEqual(paths, ['/kind']));
  });

  it('lets a dependency choose among alternatives', () => {
    const oneOf = [
      { properties: { pet: { enum: ['No'] } } },
      { properties: { pet: { enum: ['Cat', 'Dog'] }, name: STRING } },
    ];
    const pet = { enum: ['No', 'Cat', 'Dog'] };
    assert.deepEqual(imported({ pet }, { dependencies: { pet: { oneOf } } }).fields, {
      pet: { type: 'picker', options: pet.enum },
      name: { type: 'text', visible: "includes(['Cat', 'Dog'], pet)" },
    });
  });

  it('lists what it cannot carry over, and still gives a sound definition', () => {
    const { problems } = imported(
      {
        parent: { $ref: '#' },
        far: { type: 'string', $ref: 'other.json' },
        host: { format: 'hostname', not: { const: 'x' } },
        size: { enum: ['S'], default: 'Huge' },
      },
      { if: { properties: { host: { pattern: 'a' } } }, then: { required: ['far'] } },
    );
    assert.deepEqual(problems, [
      'the form: an "if" cannot be written as an expression, so its fields are always shown, and none is required',
      'field /parent: it contains itself, which a form cannot, so it is left out',
      'field /far: "other.json" is not in this file, so it is left out',
      'field /host: the format "hostname" is not checked',
      'field /host: "not" is not carried over',
      'field /size: "default" had to be left out: the default, "Huge", is not an option',
    ]);
  });

  it('shows a field whose condition waits for itself', () => {
    const dependencies = { a: { properties: { b: STRING } }, b: { properties: { a: STRING } } };
    const { fields } = imported({}, { dependencies });
    assert.equal([fields.a, fields.b].filter(({ visible }) => !visible).length, 1);
  });

  it('is refused where its references unfold to too many fields', () => {
    const level = (depth: number) => {
      const next = { $ref: `#/$defs/${depth + 1}` };
      return depth < 30 ? { properties: { a: next, b: next } } : STRING;
    };
    const $defs = { ...Array.from({ length: 31 }, (_, depth) => level(depth)) };
    assert.throws(() => importSchema({ $defs, $ref: '#/$defs/0' }), /more than 5000 fields/);
  });
});
