import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { entryIn, field, outlineOf, specOf } from '../test-helpers.js';
import { Editor } from './editor.js';
import { copyOf, identify } from './identity.js';
import { JsonText, withoutCode } from './json-text.js';
import { rename } from './keys.js';
import { Languages } from './languages.js';
import { linesOf, optionsFrom } from './option-lines.js';
import { spotToward } from './placing.js';
import { move } from './structure.js';
import { withText, withWords, wordingsOf } from './texts.js';

const ENGLISH = { tag: 'en', main: 'en' };

function editorOf(children) {
  const editor = new Editor({ edited() {}, changed() {} });
  editor.open({ children });
  editor.select(editor.outline.root.children[0].id);
  return editor;
}

describe('the editor', () => {
  it('makes one step of a run of typing, and leaves nothing of the states between', () => {
    const start = [field('number', 'a'), field('text', 'x', { visible: 'a > 1' })];
    const editor = editorOf(start);
    for (const key of ['n', 'null', 'nullable']) {
      editor.change((outline, entry) => rename(outline, entry, key), { run: 'key' });
    }
    assert.equal(specOf(editor.outline, 'x').visible, 'nullable > 1');
    editor.undo();
    assert.deepEqual([specOf(editor.outline).children, editor.canUndo], [start, false]);
    editor.redo();
    assert.equal(editor.selected.spec.key, 'nullable');
  });

  it('keeps no step for a run that ends where it began', () => {
    const editor = editorOf([field('number', 'a')]);
    for (const key of ['ab', 'a'])
      editor.change((outline, entry) => rename(outline, entry, key), { run: 'key' });
    assert.equal(editor.canUndo, false);
  });

  it('refuses a definition that holds itself or is too large, and keeps the one it has', () => {
    const editor = editorOf([field('number', 'a')]);
    const loop = { children: [] };
    loop.children.push(loop);
    assert.throws(() => editor.open(loop), /holds itself/);
    assert.throws(() => editor.open({ children: Array(5001).fill({}) }), /at most 5000 fields/);
    assert.equal(editor.selected.spec.key, 'a');
  });
});

describe('the keys that move a field', () => {
  const page = (title, ...children) => ({ type: 'page', title, children });
  const form = [
    page('1', field('text', 'a')),
    page(
      '2',
      field('table', 't', { children: [] }),
      field('group', 'g', { children: [field('text', 'b')] }),
    ),
  ];
  const shapeOf = ({ spec, children }) =>
    (spec.key ?? spec.title ?? '') + (spec.children ? `(${children.map(shapeOf)})` : '');
  function moved(name, ...directions) {
    let outline = outlineOf(form);
    for (const direction of directions) {
      const spot = spotToward(entryIn(outline, name), direction);
      if (!spot) return 'stays';
      outline = move(outline, entryIn(outline, name), spot);
    }
    return shapeOf(outline.root);
  }

  it('take it across pages, and into and out of what holds fields', () => {
    assert.equal(moved('a', 'down'), '(1(),2(a,t(),g(b)))');
    assert.equal(moved('a', 'down', 'down', 'in'), '(1(),2(t(a),g(b)))');
    assert.equal(moved('b', 'up', 'up', 'up'), '(1(a,b),2(t(),g()))');
    assert.equal(moved('2', 'up'), '(2(t(),g(b)),1(a))');
  });

  it('put no field beside the pages, no page in a page, and no group in a table', () => {
    assert.deepEqual(
      [moved('a', 'up'), moved('a', 'out'), moved('2', 'in'), moved('g', 'in')],
      Array(4).fill('stays'),
    );
  });
});

describe('options as lines', () => {
  const red = { value: 1, label: { en: 'Red', de: 'Rot' }, hint: 'Warm' };
  const blue = { value: 2, label: 'Blue' };
  const edit = (text, before = [red, blue]) => optionsFrom(text, before, ENGLISH);

  it('keep all of an option that is moved or reworded', () => {
    assert.equal(linesOf([red, blue], ENGLISH), 'Red\nBlue');
    assert.deepEqual(edit('Blue\r\n\n Red ').options, [blue, red]);
    assert.deepEqual(edit('Ruby\nBlue\nGreen').options, [
      { ...red, label: { en: 'Ruby', de: 'Rot' } },
      blue,
      'Green',
    ]);
  });

  it('take nothing over into a list that is all new', () => {
    assert.deepEqual(edit('Cat\nDog'), { options: ['Cat', 'Dog'], changes: new Map() });
  });

  it('tell of a plain option that has another value now, and keep numbers numbers', () => {
    assert.deepEqual(edit('1\n20\n3', [1, 2]), {
      options: [1, 20, 3],
      changes: new Map([[2, 20]]),
    });
  });

  it('give a translated option another value, as they would before it was translated', () => {
    const { options, changes } = edit('Train', [
      { value: 'Trian', label: { en: 'Trian', de: 'Zug' } },
    ]);
    assert.deepEqual(options, [{ value: 'Train', label: { en: 'Train', de: 'Zug' } }]);
    assert.deepEqual([...changes], [['Trian', 'Train']]);
  });

  it('lose no cell of a row from a sheet', () => {
    assert.deepEqual(edit('Red\tGreen\tBlue\n', []).options, ['Red', 'Green', 'Blue']);
    assert.deepEqual(edit('a\tb\tc\nd', []).options, [{ value: 'a', label: 'b c' }, 'd']);
  });

  it('read two cells as a value and its label', () => {
    assert.deepEqual(edit('DE\tGermany', []).options, [{ value: 'DE', label: 'Germany' }]);
  });
});

describe('translations', () => {
  const pet = field('radio', 'pet', {
    label: 'Pet',
    options: ['Cat', 2],
    rules: [{ assert: 'pet', message: 'Say' }],
  });

  it('list each text, and none that is a name or a number', () => {
    const texts = wordingsOf(outlineOf([pet, field('text', 'x', { formatter: { mask: '00' } })]));
    assert.deepEqual(
      texts.map(({ text }) => text),
      ['Pet', 'Cat', 'Say'],
    );
  });

  it("keep an option's value, and leave no trace when their language is removed", () => {
    const translated = withText(pet, ['options', 0, 'label'], { en: 'Cat', de: 'Katze' });
    assert.deepEqual(translated.options, [{ value: 'Cat', label: { en: 'Cat', de: 'Katze' } }, 2]);
    const editor = editorOf([translated]);
    const languages = new Languages(editor, () => 'fr');
    assert.deepEqual(languages.all, ['en', 'de']);
    languages.remove('de');
    assert.deepEqual([specOf(editor.outline, 'pet'), languages.all], [pet, ['en']]);
  });
});

describe("a form's main language", () => {
  it('is told by the definition, also after its label is edited', () => {
    const editor = editorOf([field('text', 'a', { label: 'Ort' })]);
    const languages = new Languages(editor, () => 'en');
    languages.setMain('nl');
    languages.setMain('de');
    assert.deepEqual(withWords(editor.selected.spec.label, languages.of(), 'Stadt'), {
      de: 'Stadt',
    });
    assert.deepEqual(new Languages(editor, () => 'en').all, ['de']);
  });
});

describe('the JSON of a definition', () => {
  it('has no trace of a function when it is exported', () => {
    const rules = [() => {}, { rule() {}, debounce: 1 }, 'email'];
    assert.deepEqual(withoutCode({ rules, visible: () => true, max: Infinity }), {
      rules: ['email'],
    });
  });

  it('gives its functions back, and each node its id', () => {
    const visible = () => true;
    const outline = outlineOf([field('text', 'a', { visible }), field('text', 'b')]);
    const json = new JsonText();
    const parsed = json.parse(json.print(outline.spec).replace('"a"', '"c"'));
    parsed.children.reverse();
    const next = outline.of(identify(copyOf(parsed), outline.spec));
    assert.equal(entryIn(next, 'c').spec.visible, visible);
    assert.deepEqual(
      ['c', 'b'].map((key) => entryIn(next, key).id),
      ['a', 'b'].map((key) => entryIn(outline, key).id),
    );
  });
});
