import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import type { FieldType } from '../engine/definition/field-type.js';
import { readBlock, writeBlock } from './clipboard.js';
import type { Column } from './columns.js';
import { readRows, writeCsv } from './index.js';
import { readFile } from './read.js';
import { finish } from './work.js';
import { writeFile } from './write.js';

const columnOf = (type: FieldType, name = 'own'): Column => ({
  key: 'a',
  spec: { type: name, key: 'a' },
  type,
});
const ofKind = (kind: string): FieldType => ({ accepts: (value) => typeof value === kind });
const listOf = (kind: string): FieldType => ({
  many: () => true,
  accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === kind),
});
const ANYTHING: FieldType = { accepts: () => true };
const LOOKALIKES = ['4', '-4', '1,5', '1.5', '007', 'TRUE', 'yes', '{"a":1}', '[1]', '"4"', '=A1'];

const read = (type: FieldType, cells: string[], locale = 'en') =>
  readBlock(cells.join('\n'), [columnOf(type)], locale);

function assertComesBack(column: Column, values: unknown[]): void {
  for (const locale of ['en', 'de', 'ar']) {
    const copied = writeBlock(
      values.map((value) => [value]),
      [column],
      locale,
    );
    const pasted = readBlock(copied, [column], locale);
    assert.deepEqual([pasted.values, pasted.problems], [[values], []]);
    const rows = values.map((a) => ({ a }));
    const imported = finish(readFile(writeFile(rows, [column], locale), [column], { locale }));
    assert.deepEqual([imported.rows, imported.problems], [rows, []]);
  }
}

const KINDS: Record<string, [FieldType, unknown[]]> = {
  numbers: [ofKind('number'), [4, 0, -4, 1.5, 1.234, 1234567.25]],
  booleans: [ofKind('boolean'), [true, false]],
  text: [ofKind('string'), LOOKALIKES],
  objects: [ofKind('object'), [{ lat: 1.5, name: 'a\t"b";' }, {}]],
  arrays: [listOf('string'), [['a; b', '4'], ['x']]],
  'digits as numbers or text': [{ accepts: (value) => /^\d+$/.test(`${value}`) }, [4, '4', '04']],
  anything: [ANYTHING, [4, -1.5, true, { a: 1 }, [1], ...LOOKALIKES]],
};

for (const [name, [type, values]] of Object.entries(KINDS)) {
  test(`a registry type of ${name} comes back from the clipboard and from a file`, () => {
    assertComesBack(columnOf(type), values);
  });
}

test('any text comes back, whether or not the type takes other values too', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'"\\\'=-4,.[]{} T'), minLength: 1 });
  const property = fc.property(
    texts.filter((text) => !!text.trim()),
    (text) => {
      assertComesBack(columnOf(ANYTHING), [text]);
      assertComesBack(columnOf(ofKind('string')), [text]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a registry type wins over the built-in one of its name', () => {
  assertComesBack(columnOf(ofKind('string'), 'number'), ['007', '1.50']);
  assertComesBack(columnOf(ofKind('number'), 'text'), [7, 1.5]);
  assertComesBack(columnOf(ofKind('number'), 'hidden'), [7]);
});

test('a registry type is written as the built-in type of its kind is', () => {
  const columns = ['number', 'boolean', 'string'].map((kind) => columnOf(ofKind(kind)));
  assert.equal(writeBlock([[1.5, true, '4']], columns, 'de'), '1,5\tTRUE\t4');
});

test('a registry type is read in the spellings that people use', () => {
  assert.deepEqual(read(ofKind('number'), ['1.234', '2,5 €']).values, [[1234, 2.5]]);
  assert.deepEqual(read(ofKind('boolean'), ['ja', '0']).values, [[true, false]]);
  assert.deepEqual(read(listOf('number'), ['1; 2,5', '', '3'], 'de').values, [[[1, 2.5], [], [3]]]);
});

test('a cell that a registry type refuses keeps its text, and is reported', () => {
  const { values, problems } = read({ accepts: Number.isInteger }, ['4', '1.234', 'many']);
  assert.deepEqual(values, [[4, '1.234', 'many']]);
  assert.deepEqual(
    problems.map(({ row }) => row),
    [2, 3],
  );
});

test('a registry type that throws on other kinds of value still reads its own', () => {
  const code: FieldType = { accepts: (value) => (value as string).startsWith('4') };
  assert.deepEqual(read(code, ['42']).values, [['42']]);
});

test('with a bare spec, the digits of an unknown type and of a hidden id stay text', () => {
  const table = {
    type: 'table',
    children: [
      { type: 'own', key: 'a' },
      { type: 'hidden', key: 'id' },
    ],
  };
  const rows = ['4', '007', 'TRUE', { x: 1 }, [4]].map((a) => ({ a, id: '12' }));
  const options = { locale: 'de' };
  assert.deepEqual(readRows(writeCsv(rows, table, options), table, options).rows, rows);
});
