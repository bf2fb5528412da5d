import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TYPES } from '../../engine/definition/built-in-types.js';
import { createForm } from '../../engine/index.js';
import { lint } from '../../lint/index.js';
import { add } from '../document/structure.js';
import { entryIn, field, outlineOf, specOf } from '../test-helpers.js';
import { TYPE_ICONS } from '../types/built-in-icons.js';
import { present } from '../types/presentation.js';
import { starterOf } from '../types/starter.js';
import { wordsFor } from '../words.js';
import { Refusal } from './setting.js';
import { settingsOf } from './settings.js';

const say = wordsFor('en');
const settingsIn = (outline, entry) =>
  settingsOf({ outline, entry, say, language: { tag: 'en', main: 'en' } });

function answer(outline, key, label, value) {
  const entry = entryIn(outline, key);
  return settingsIn(outline, entry)
    .find(({ field }) => field.label === label)
    .edit(value)(outline, entry);
}

describe('each built-in type', () => {
  for (const [name, type] of Object.entries(TYPES)) {
    it(`${name} has its words and its icon, starts sound, and has settings that make a form`, () => {
      const needed = Object.keys(type.properties ?? {}).filter(
        (one) => !['children', 'item'].includes(one),
      );
      const keys = [`type.${name}`, `about.${name}`, ...needed.map((one) => `setting.${one}`)];
      assert.deepEqual(
        keys.filter((key) => !say.maybe(key)),
        [],
      );
      assert.ok(TYPE_ICONS[name]);

      const empty = outlineOf([], { actions: { go() {} }, sources: { get() {} } });
      const outline = add(
        empty,
        { parent: empty.root },
        starterOf(present(name, type, say), empty, say),
      );
      assert.deepEqual(lint(outline.spec, outline.registry), []);
      const settings = settingsIn(outline, outline.root.children[0]);
      const values = Object.fromEntries(settings.map(({ name, value }) => [name, value]));
      const children = settings.map(({ name, field }) => ({ ...field, key: name }));
      assert.deepEqual(createForm({ children }, { values }).issues(), []);
    });
  }
});

describe('the settings', () => {
  it('put the common ones first', () => {
    const outline = outlineOf([field('radio', 'a', { options: [] })]);
    const main = settingsIn(outline, entryIn(outline, 'a')).filter(
      ({ section }) => section === 'main',
    );
    assert.deepEqual(
      main.map(({ field }) => field.label),
      ['Label', 'Help text', 'Options', 'Required', 'Allow several answers', 'Key'],
    );
  });

  it("of a registry's type follow from its properties", () => {
    const properties = {
      maxShades: 'count',
      space: ['rgb', 'hsl'],
      glossy: 'boolean',
      stops: 'array',
    };
    const editor = { settings: { space: { label: 'Colour space' } } };
    const outline = outlineOf([field('colour', 'a')], {
      types: { colour: { properties, editor, accepts: () => true } },
    });
    const own = settingsIn(outline, entryIn(outline, 'a')).filter(({ name }) => name in properties);
    assert.deepEqual(
      own.map(({ field, section }) => `${section} ${field.type} ${field.label}`),
      [
        'main number Max shades',
        'main picker Colour space',
        'main checkbox Glossy',
        'main textarea Stops',
      ],
    );
    assert.deepEqual(specOf(answer(outline, 'a', 'Stops', '[1]'), 'a').stops, [1]);
    assert.throws(() => answer(outline, 'a', 'Stops', '[1'), Refusal);
  });

  it('change their own part of a property, and nothing else', () => {
    const spec = field('number', 'a', {
      label: { de: 'Preis', en: 'Price' },
      format: { notation: 'compact' },
      odd: 1,
    });
    let outline = answer(outlineOf([spec]), 'a', 'Label', 'Cost');
    outline = answer(outline, 'a', 'Shown as', 'currency');
    assert.deepEqual(specOf(outline, 'a'), {
      ...spec,
      label: { de: 'Preis', en: 'Cost' },
      format: { notation: 'compact', style: 'currency', currency: 'EUR' },
    });
  });

  it('refuse a key that is empty or taken', () => {
    const outline = outlineOf([field('text', 'a'), field('text', 'b', { label: 'Bee' })]);
    assert.throws(() => answer(outline, 'a', 'Key', ' '), { message: 'Enter a key' });
    assert.throws(() => answer(outline, 'a', 'Key', 'b'), {
      message: '“Bee” has this key already',
    });
  });

  it('keep the conditions and the default of a field that takes several answers now', () => {
    const start = [
      field('radio', 'a', { options: ['X'], default: 'X' }),
      field('text', 'b', { visible: "a == 'X' || a != 'X'" }),
    ];
    const several = answer(outlineOf(start), 'a', 'Allow several answers', true);
    assert.equal(specOf(several, 'b').visible, "includes(a, 'X') || !includes(a, 'X')");
    assert.deepEqual(lint(several.spec), []);
    assert.deepEqual(specOf(answer(several, 'a', 'Allow several answers', false)).children, start);
  });

  it('carry a reworded option into the default of a list and of a matrix', () => {
    const formWith = (a, b) => [
      field('list', 'l', {
        default: [{ r: a, t: 'Old' }],
        children: [field('radio', 'r', { options: [a] }), field('text', 't')],
      }),
      field('matrix', 'm', { default: { One: b }, rows: ['One'], options: [b] }),
    ];
    const outline = answer(
      answer(outlineOf(formWith('Old', 'Old')), 'r', 'Options', 'A'),
      'm',
      'Options',
      'B',
    );
    assert.deepEqual(specOf(outline).children, formWith('A', 'B'));
  });

  it("carry a matrix's reworded row into what reads it", () => {
    const matrix = field('matrix', 'm', { rows: ['Food', 'Price'], options: [1] });
    const outline = outlineOf([matrix, field('text', 'x', { visible: "get('/m/Food') == 1" })]);
    assert.equal(
      specOf(answer(outline, 'm', 'Rows', 'Meals\nPrice'), 'x').visible,
      "get('/m/Meals') == 1",
    );
  });
});
