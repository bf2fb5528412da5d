import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { keyFrom } from './key-from.js';

const keysFrom = (...labels: string[]): string[] => labels.map((label) => keyFrom(label, 'field'));

describe('keyFrom', () => {
  it('joins the first five words in camelCase', () => {
    assert.deepEqual(
      keysFrom('What is your name?', "Child's DATE of birth (if known)", 'unit_price', 'unitPrice'),
      ['whatIsYourName', 'childsDateOfBirthIf', 'unitPrice', 'unitPrice'],
    );
  });

  it('keeps the letters of any script', () => {
    assert.deepEqual(keysFrom('Größe', 'Дата рождения', '氏名', 'पूरा नाम', 'İl adı'), [
      'größe',
      'датаРождения',
      '氏名',
      'पूरानाम',
      'ilAdı',
    ]);
  });

  it('uses the fallback for what an expression would not read as a name', () => {
    assert.deepEqual(keysFrom('', '?!', '2026 total', 'True', 'null'), [
      'field',
      'field',
      'field2026Total',
      'fieldTrue',
      'fieldNull',
    ]);
  });
});
