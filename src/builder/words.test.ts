import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readdirSync } from 'node:fs';
import { STRINGS } from './strings/en.js';
import { SHIPPED_LANGUAGES, loadWords, wordsFor } from './words.js';

const placeholdersOf = (entry) => [...new Set((entry.other ?? entry).match(/\{\w+\}/g))].sort();
const shapeOf = (strings) =>
  Object.fromEntries(Object.entries(strings).map(([key, entry]) => [key, placeholdersOf(entry)]));

describe("the builder's words", () => {
  it('are in each language that a form has', () => {
    const files = readdirSync('src/i18n/locales').filter((name) => !name.includes('.test.'));
    assert.deepEqual(
      SHIPPED_LANGUAGES.slice(1),
      files.map((name) => name.replace('.ts', '')),
    );
  });

  for (const language of SHIPPED_LANGUAGES.slice(1)) {
    it(`have every key and placeholder in ${language}`, async () => {
      const { default: strings } = await import(`./strings/${language}.js`);
      assert.deepEqual(shapeOf(strings), shapeOf(STRINGS));
      await loadWords(`${language}-001`);
      assert.equal(wordsFor(`${language}-001`)('undo'), strings.undo);
    });
  }
});
