import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createForm } from '../engine/index.js';
import { fromSurveyJs } from './index.js';
import { imported, mutated, randomFrom } from './test-helpers.js';
import { SURVEYS } from './test-surveys.js';

const text = (name: string, more = {}) => ({ type: 'text', name, ...more });
const of = (...elements: object[]) => imported({ elements });

test('writes an ordinary survey as a person would, with no problems', () => {
  const survey = {
    title: 'Pets',
    completedHtml: '<h3>Thank you</h3>',
    pages: [
      {
        name: 'only',
        elements: [
          { type: 'radiogroup', name: 'pet', title: 'Pet', choices: ['Cat'], hasOther: true },
          text('age', {
            inputType: 'number',
            min: '0',
            visibleIf: "{PET} = 'cat'",
            isRequired: true,
          }),
        ],
      },
    ],
  };
  assert.deepEqual(fromSurveyJs(JSON.stringify(survey)), {
    problems: [],
    spec: {
      formloom: 1,
      title: 'Pets',
      completed: '### Thank you',
      children: [
        {
          type: 'radio',
          key: 'pet',
          label: 'Pet',
          options: ['Cat', { value: 'other', label: 'Other' }],
        },
        {
          type: 'text',
          key: 'pet-Comment',
          label: 'Other',
          under: { field: 'pet', option: 'other' },
          required: true,
        },
        {
          type: 'number',
          key: 'age',
          label: 'age',
          min: 0,
          visible: "pet == 'Cat'",
          required: true,
        },
      ],
    },
  });
});

test('names what it does not know', () => {
  const { messages, spec } = imported({
    logo: 'a.png',
    triggers: [{ type: 'ring' }],
    elements: [
      { type: 'map', name: 'place', zoom: 3 },
      text('a', {
        colour: 'red',
        isRequired: 'perhaps',
        visibleIf: '{b} = = 1',
        validators: [{ type: 'iban' }],
      }),
      text('b', {
        requiredIf: 'isLucky({a})',
        enableIf: "substring({a}, 1) = 'x'",
        defaultValueExpression: '{user}',
      }),
      7,
    ],
  });
  assert.deepEqual(spec.children[0], { type: 'hidden', key: 'place' });
  assert.deepEqual(messages.sort(), [
    'question "a": "visibleIf" is left out: "=" is not expected, in "{b} = = 1"',
    'question "a": the property "colour", set to "red", is left out',
    'question "a": the property "isRequired", set to "perhaps", is left out',
    'question "a": the validator "iban" is not known, and is left out',
    `question "b": "enableIf" is left out: Formloom has no function like substring(), in "substring({a}, 1) = 'x'"`,
    'question "b": in "requiredIf", the function isLucky() is not known, and gives a missing value',
    'question "place": the type "map" is not known: its answer is kept, but nothing is drawn',
    'the survey: 7 in "elements" is no object, and is left out',
    'the survey: names that no question has are read from "context": user',
    'the survey: settings of looks and navigation are left out: logo',
    'trigger 1: the type "ring" is not known',
  ]);
});

test('shows the title of a boolean that SurveyJS draws beside the box', () => {
  const { spec } = of({ type: 'boolean', name: 'a', title: 'I agree', titleLocation: 'hidden' });
  assert.deepEqual([spec.children[0].label, spec.children[0].hideLabel], ['I agree', undefined]);
});

test('takes the default language for the fallback', () => {
  const { spec } = of(
    text('a', { title: { default: 'Town', de: 'Ort', ua: 'Місто' } }),
    text('b', { title: { default: 'Street' } }),
  );
  assert.deepEqual(
    spec.children.map(({ label }) => label),
    [{ en: 'Town', de: 'Ort', uk: 'Місто' }, 'Street'],
  );
});

test('breaks a circle of conditions, and says where', () => {
  const { spec, messages } = of(
    text('a', { visibleIf: '{b} empty' }),
    text('b', { visibleIf: '{a} empty' }),
  );
  assert.deepEqual(
    spec.children.map(({ visible }) => visible),
    ['empty(b)', undefined],
  );
  assert.match(messages[0], /^question "b": in "visibleIf", "a" is read as it starts/);
});

test('hides a page in which nothing is shown', () => {
  const later = [text('b', { visibleIf: '{a} > 1' }), text('c', { visibleIf: '{b} notempty' })];
  const pages = [{ elements: [text('a', { inputType: 'number' })] }, { elements: later }];
  assert.equal(imported({ pages }).spec.children[1].visible, 'a > 1');
});

test('hides the pages that a trigger completes before, or skips', () => {
  const { spec } = imported({
    pages: ['a', 'b', 'c', 'd'].map((name) => ({
      elements: [text(name, { inputType: 'number' })],
    })),
    triggers: [
      { type: 'skip', expression: '{a} = 1', gotoName: 'c' },
      { type: 'complete', name: 'c', operator: 'equal', value: 2 },
    ],
  });
  assert.deepEqual(
    spec.children.map(({ visible }) => visible),
    [undefined, 'a != 1', undefined, 'c != 2'],
  );
});

test('fills in what a trigger sets, copies or works out', () => {
  const { spec } = imported({
    elements: [{ type: 'boolean', name: 'same' }, text('home'), text('post'), text('note')],
    triggers: [
      { type: 'copyvalue', expression: '{same} = true', fromName: 'home', setToName: 'post' },
      { type: 'setvalue', expression: '{same} = false', setToName: 'note', setValue: 'Differs' },
      { type: 'runexpression', expression: '{same}', setToName: 'fee', runExpression: '2 + 3' },
    ],
  });
  const form = createForm(spec);
  form.setValues({ home: 'Leeds', same: true });
  assert.deepEqual(form.values, { same: true, home: 'Leeds', post: 'Leeds', note: null, fee: 5 });
  form.set('same', false);
  assert.equal(form.get('note'), 'Differs');
});

test('compares a time with the start of a day, and does not count the rows that start blank', () => {
  const { spec } = imported({
    elements: [
      { type: 'text', name: 'day', inputType: 'date' },
      { type: 'text', name: 'at', inputType: 'datetime-local' },
      {
        type: 'matrixdynamic',
        name: 'pets',
        rowCount: 2,
        columns: [{ cellType: 'text', name: 'pet' }],
      },
      { type: 'expression', name: 'isLater', expression: '{at} > {day}' },
      { type: 'expression', name: 'rows', expression: '{pets.length}' },
    ],
  });
  const form = createForm(spec, { values: { day: '2027-05-01', at: '2027-05-01T10:00' } });
  assert.deepEqual([form.get('isLater'), form.get('rows')], [true, 0]);
  form.set('/pets/1/pet', 'Rex');
  assert.equal(form.get('rows'), 2);
});

test('turns masks into formatters and types', () => {
  const masked = (maskType: string, maskSettings: object) => {
    const { key, label, messages, ...rest } = of(text('a', { maskType, maskSettings })).spec
      .children[0];
    return rest;
  };
  assert.deepEqual(masked('pattern', { pattern: 'A0-\\9 99a' }), {
    type: 'text',
    formatter: { mask: '\\A\\0-9 00A' },
    raw: true,
    pattern: '\\d{2}[A-Za-z]',
  });
  assert.deepEqual(masked('currency', { prefix: '$ ', max: 9 }), {
    type: 'number',
    liveGrouping: true,
    format: { maximumFractionDigits: 2 },
    prefix: '$',
    max: 9,
  });
  assert.deepEqual(masked('datetime', { pattern: 'HH:MM' }), { type: 'date', mode: 'time' });
});

test('loads choices from an address', () => {
  const choicesByUrl = {
    url: '/towns/{land}',
    path: 'data;all',
    valueName: 'id',
    titleName: 'name',
  };
  const { spec } = of(text('land'), { type: 'dropdown', name: 'town', choicesByUrl });
  assert.deepEqual(spec.children[1].options, {
    url: '/towns/{land}',
    items: 'data.all',
    value: 'id',
    label: 'name',
  });
});

test('loads stored files, and ticks that are stored in objects', async () => {
  const { spec } = of(
    { type: 'file', name: 'scan' },
    { type: 'checkbox', name: 'cars', choices: ['a', 'b'], valuePropertyName: 'make' },
    { type: 'paneldynamic', name: 'more', valueName: 'cars', templateElements: [text('plate')] },
    text('why', { visibleIf: "{cars} contains 'b'" }),
  );
  const values = {
    scan: [{ name: 'a.txt', type: 'text/plain', content: 'data:text/plain;base64,YQ==' }],
    cars: [{ make: 'b', plate: 'X1' }],
    why: 'Work',
  };
  const { value, issues } = await createForm(spec, { values }).submit();
  assert.deepEqual([value, issues], [values, []]);
});

test('gives each row a share of a total that has a condition', () => {
  const { spec, messages } = of(
    {
      type: 'paneldynamic',
      name: 'bills',
      templateElements: [text('cost', { inputType: 'number' })],
    },
    { type: 'expression', name: 'big', expression: "sumInArray({bills}, 'cost', {cost} > 5)" },
  );
  assert.equal(createForm(spec, { values: { bills: [{ cost: 2 }, { cost: 7 }] } }).get('big'), 7);
  assert.match(messages[0], /each row of "bills" gains "costShare"/);
});

test('keeps a long chain of calculated values in bounds', () => {
  const calculatedValues = Array.from({ length: 300 }, (_, index) => ({
    name: `v${index}`,
    expression: index ? `max({v${index - 1}}, {v${index - 1}})` : '{n}',
  }));
  const elements = [
    text('n', { inputType: 'number' }),
    { type: 'expression', name: 'r', expression: '{v299}' },
  ];
  const { spec } = imported({ calculatedValues, elements });
  assert.equal(createForm(spec, { values: { n: 4 } }).get('r'), 4);
});

test('refuses what is no survey, or is too much', () => {
  const circle = { elements: [] };
  circle.elements.push(circle);
  let [deep, wide]: object[] = [{}, {}];
  for (let level = 0; level < 10_000; level++) deep = { type: 'panel', elements: [deep] };
  for (let level = 0; level < 30; level++) wide = { elements: [wide, wide] };
  const cases = [
    [null, /must be an object/],
    ['[]', /must be an object/],
    ['{', /is not JSON/],
    [circle, /holds itself/],
    [deep, /nests more than 80 deep/],
    [wide, /more than 1000000 values/],
    [{ title: 'x'.repeat(21e6) }, /more than 20000000 characters/],
    ['{ "__proto__": { "a": 1 } }', /"__proto__" cannot be a name/],
    [{ elements: [text('__proto__')] }, /"__proto__" cannot be a name/],
    [{ completedHtml: '<div>'.repeat(500) }, /HTML nests more than 200 deep/],
  ];
  for (const [json, message] of cases) {
    assert.throws(() => fromSurveyJs(json), { name: 'TypeError', message });
  }
});

test('gives a sound definition for a survey with mistakes anywhere in it', () => {
  const random = randomFrom(7);
  for (const survey of Object.values(SURVEYS)) {
    for (let run = 0; run < 10; run++) imported(mutated(survey, random));
  }
});
