import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createForm } from '../../engine/index.js';
import { lint } from '../../lint/index.js';
import { entryIn, field, outlineOf, specOf } from '../test-helpers.js';
import { dependentsOf } from './dependents.js';
import { copyOf, identify } from './identity.js';
import { carryOptions, rename, rivalFor } from './keys.js';
import { canHold, spotAfter } from './placing.js';
import { add, move } from './structure.js';

const renamed = (spec, key, to) => {
  const outline = outlineOf(spec);
  return rename(outline, entryIn(outline, key), to);
};
const AGE = field('number', 'age');

describe('a new key', () => {
  it('leaves text, functions, longer names and spacing alone', () => {
    const visible = "min<1&&min( min,2 ) > minimum && text(min) != 'min'";
    const next = renamed(
      [field('number', 'min'), field('number', 'minimum'), field('text', 'x', { visible })],
      'min',
      'low',
    );
    assert.equal(specOf(next, 'x').visible, "low<1&&min( low,2 ) > minimum && text(low) != 'min'");
  });

  it('goes into every kind of setting that can read a field', () => {
    const formWith = (key) => ({
      markup: true,
      title: `{${key}}`,
      completed: { en: `Age {${key}}, {{age}}`, de: `{${key} + 1}` },
      rules: [{ assert: `${key} > 0`, path: key }],
      children: [
        field('radio', key, { options: [1, 2] }),
        field('number', 'n', {
          min: { expression: key },
          default: { expression: `get('/${key}')` },
          hint: `{${key}}`,
        }),
        field('text', 'u', {
          under: { field: key, option: 1 },
          required: key,
          enabled: key,
          readonly: key,
        }),
        field('picker', 'p', {
          options: [{ value: 1, label: `{${key}}`, visible: key, disabled: key }],
        }),
        field('picker', 'f', { options: { from: `[${key}]` } }),
        field('picker', 'w', { options: { url: `/age?age={${key}}` } }),
        field('matrix', 'm', { rows: [{ value: 'r', visible: `${key} > 1` }], options: ['a'] }),
        field('list', 'l', {
          itemTitle: `{${key}}`,
          children: [field('hidden', 'c', { compute: `get('../../../${key}')` })],
        }),
        { type: 'section', visible: key, children: [{ type: 'content', text: `age {${key}}` }] },
      ],
    });
    assert.deepEqual(specOf(renamed(formWith('age'), 'age', 'years')), formWith('years'));
  });

  it('leaves braces alone in a form without markup, and a search its own words', () => {
    const options = { url: '/a?q={query}' };
    const children = [
      field('text', 'query'),
      field('picker', 'x', { label: '{query}', searchable: true, options }),
    ];
    assert.deepEqual(specOf(renamed(children, 'query', 'q'), 'x'), children[1]);
  });

  it("goes into paths, a table's footer and a list's default", () => {
    const formWith = (list, column, total) => [
      field('table', list, {
        footer: { [column]: total },
        default: [{ [column]: 1 }],
        children: [field('number', column)],
      }),
      field('number', total, {
        compute: `sum(get('/${list}/*/${column}')) + get('${list}/0/${column}') + len(get('/**/${column}'))`,
      }),
    ];
    const start = formWith('a', 'b', 'c');
    assert.deepEqual(specOf(renamed(start, 'a', 'x')).children, formWith('x', 'b', 'c'));
    assert.deepEqual(specOf(renamed(start, 'b', 'x')).children, formWith('a', 'x', 'c'));
    assert.deepEqual(specOf(renamed(start, 'c', 'x')).children, formWith('a', 'b', 'x'));
  });

  it('does not touch a nearer field of the same name', () => {
    const list = field('list', 'l', {
      children: [AGE, field('text', 'x', { visible: "age > get('/age')" })],
    });
    assert.equal(specOf(renamed([AGE, list], 'age', 'years'), 'x').visible, "age > get('/years')");
  });

  it('uses a path where a name would mean another field', () => {
    const list = field('list', 'l', {
      children: [field('number', 'n'), field('text', 'x', { visible: 'age > n' })],
    });
    assert.equal(specOf(renamed([AGE, list], 'age', 'n'), 'x').visible, "get('/n') > n");
    assert.equal(specOf(renamed([AGE, list], 'n', 'age'), 'x').visible, "get('/age') > age");
  });

  it('uses a path for a key that is no name, also in an expression that is half typed', () => {
    const children = [AGE, field('text', 'x', { visible: 'age <' })];
    assert.equal(
      specOf(renamed(children, 'age', "it's a/b"), 'x').visible,
      "get('/it\\'s a~1b') <",
    );
    assert.equal(specOf(renamed(children, 'age', 'true'), 'x').visible, "get('/true') <");
  });
});

describe('a move', () => {
  it('into a group rewrites what reads the field, and frees its key', () => {
    const outline = outlineOf([
      AGE,
      field('group', 'g', { children: [AGE] }),
      field('text', 'x', { visible: 'age > 1' }),
    ]);
    const next = move(outline, entryIn(outline, 'age'), { parent: entryIn(outline, 'g') });
    assert.deepEqual(specOf(next).children, [
      field('group', 'g', { children: [AGE, field('number', 'age2')] }),
      field('text', 'x', { visible: "get('/g/age2') > 1" }),
    ]);
  });

  it('and a new key, in any order, change no result', () => {
    const computed = (key, compute) => field('number', key, { compute, meta: key });
    const children = [
      computed('a', '2'),
      field('group', 'g', {
        children: [computed('b', 'a * 3'), computed('c', "get('b') + get('../../a')")],
      }),
      {
        type: 'section',
        children: [field('group', 'h', { children: [computed('d', "get('/g/c') * a")] })],
      },
      computed('e', "get('h/d') + get('./g/b')"),
    ];
    const resultsOf = (part) =>
      part.spec.meta ? [[part.spec.meta, part.value]] : part.children.flatMap(resultsOf);
    const step = fc.tuple(
      fc.nat(),
      fc.nat(),
      fc.option(fc.constantFrom('a', 'b', 'g', 'x y', '*', 'null'), { freq: 2 }),
    );
    const property = fc.property(fc.array(step), (steps) => {
      let outline = outlineOf(children);
      for (const [one, other, key] of steps) {
        const entries = [...outline.entries.values()];
        const [entry, parent] = [
          entries[1 + (one % (entries.length - 1))],
          entries[other % entries.length],
        ];
        if (key && !rivalFor(outline, entry, key)) outline = rename(outline, entry, key);
        else if (canHold(parent, { type: entry.type, entry }))
          outline = move(outline, entry, { parent });
      }
      assert.deepEqual(lint(outline.spec), []);
      const results = Object.fromEntries(resultsOf(createForm(outline.spec).root));
      assert.deepEqual(results, { a: 2, b: 6, c: 8, d: 16, e: 22 });
    });
    fc.assert(property);
  });
});

describe('a copy', () => {
  it('gets free keys, and reads its own fields', () => {
    const section = {
      type: 'section',
      title: 's',
      children: [field('checkbox', 'has'), field('text', 'why', { visible: 'has && age' })],
    };
    const outline = outlineOf([AGE, section]);
    const next = add(outline, spotAfter(entryIn(outline, 's')), identify(copyOf(section)));
    const copy = [field('checkbox', 'has2'), field('text', 'why2', { visible: 'has2 && age' })];
    assert.deepEqual(specOf(next).children, [AGE, section, { ...section, children: copy }]);
  });
});

describe('a new value of an option', () => {
  it('goes into comparisons with its field, and no others', () => {
    const formWith = (way) => [
      field('radio', 'way', { default: way }),
      field('text', 'x', {
        under: { field: 'way', option: way },
        visible: `way == '${way}' || '${way}' != way || includes(['Bus', '${way}'], way) || y == 'Car'`,
      }),
      field('text', 'y', { default: 'Car' }),
    ];
    const outline = outlineOf(formWith('Car'));
    const next = carryOptions(outline, entryIn(outline, 'way'), new Map([['Car', 'Van']]));
    assert.deepEqual(specOf(next).children, formWith('Van'));
  });
});

describe('what depends on a field', () => {
  it('is all that reads it or a field in it, from outside', () => {
    const outline = outlineOf([
      field('list', 'l', { children: [AGE, field('text', 'inner', { visible: 'age' })] }),
      field('number', 'total', { compute: "sum(get('/l/*/age'))", visible: 'true' }),
      { type: 'content', key: 'note', text: '{len(l)}' },
    ]);
    const uses = (key) =>
      dependentsOf(outline, entryIn(outline, key)).map(
        ({ entry, property }) => `${entry.spec.key} ${property}`,
      );
    assert.deepEqual(uses('l'), ['total compute', 'note text']);
    assert.deepEqual(uses('age'), ['inner visible', 'total compute']);
    assert.deepEqual(uses('total'), []);
  });
});
