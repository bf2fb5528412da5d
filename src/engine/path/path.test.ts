import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { AbsolutePath, Path } from '../index.js';
import { seeded } from '../test-helpers.js';

const path = Path.parse;

test('a path is normalised as it is read', () => {
  const texts = ['/a/./b/../**/**/c', 'a//b/', './x', '../../a', 'a/..', '/rows/#7/-'];
  assert.deepEqual(
    texts.map((text) => String(path(text))),
    ['/a/**/c', 'a/b', 'x', '../../a', '.', '/rows/#7/-'],
  );
});

test('a path tells its parts', () => {
  const age = AbsolutePath.parse('/people/0/age');
  assert.deepEqual(
    [[...age], age.size, age.fragment(1), age.lastFragment],
    [['people', '0', 'age'], 3, '0', 'age'],
  );
  assert.equal(
    JSON.stringify([age.parent, age.append(1), age.join('/x'), age.resolve('/x')]),
    '["/people/0","/people/0/age/1","/people/0/age/x","/x"]',
  );
  assert.deepEqual(
    [path('/*').hasWildcard, path('/**').hasWildcard, path('/**').hasAnyWildcard],
    [true, false, true],
  );
  assert.throws(() => age.fragments.push('x'), TypeError);
});

test('a bad path names its fault', () => {
  assert.throws(() => path('/..'), /cannot follow the root/);
  assert.throws(() => path('/a~x'), /Bad escape/);
  assert.throws(() => AbsolutePath.parse('a'), /not absolute/);
  assert.throws(() => path('a/'.repeat(1e6)), /at most 1000/);
});

test('any keys survive the round trip, and relativeTo undoes resolve', () => {
  const key = fc.oneof(
    fc.string(),
    fc.constantFrom('*', '**', '..', '.', '', '-', '#7', '~2', '__proto__', 'a/b'),
  );
  const root = AbsolutePath.parse('/');
  fc.assert(
    fc.property(fc.array(key), fc.array(key), (keys, others) => {
      const [there, base] = [root.append(...keys), root.append(...others)];
      assert.deepEqual(path(String(there)).fragments, keys);
      assert.ok(base.resolve(String(there.relativeTo(base))).equals(there));
    }),
    seeded(500),
  );
});

test('matches and contains agree with trying every location', () => {
  const locations = [''];
  for (const location of locations)
    if (location.length < 14) locations.push(...['a', 'b', 'c'].map((key) => `${location}/${key}`));
  const pattern = fc.array(fc.constantFrom('a', 'b', '*', '**'), { maxLength: 4 });
  const fitting = (parts) => {
    const regex = new RegExp(
      `^${parts.map((part) => ({ '*': '/.', '**': '(/.)*' })[part] ?? `/${part}`).join('')}$`,
    );
    return new Set(locations.filter((location) => regex.test(location)));
  };
  fc.assert(
    fc.property(pattern, pattern, (a, b) => {
      const [inA, inB] = [fitting(a), [...fitting(b)]];
      const [first, second] = [a, b].map((parts) => path(`/${parts.join('/')}`));
      assert.equal(
        first.matches(second),
        inB.some((location) => inA.has(location)),
      );
      assert.equal(
        first.contains(second),
        inB.every((location) => inA.has(location)),
      );
    }),
    seeded(400),
  );
});

test('any text is a path or a PathError', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'/.~*#012a-') }), (text) => {
      try {
        assert.ok(path(String(path(text))).equals(text));
      } catch (error) {
        assert.equal(error.name, 'PathError');
      }
    }),
    seeded(1000),
  );
});
