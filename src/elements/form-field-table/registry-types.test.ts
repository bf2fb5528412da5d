import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { createForm, defineForm } from '../../index.js';
import { FieldElement } from '../control/field-element.js';
import { click, controlAt, find, findAll, focused, mount, part } from '../test-helpers.js';
import { parts, press, settle, transfer, type, until, words } from '../test-helpers.js';
import { activeCell, cellAt, column, dropFile, paste } from './test-helpers.js';

class PointControl extends FieldElement {
  static describe({ plainValue }) {
    return plainValue ? `(${plainValue.x})` : '';
  }
  fieldType = 'point';
  renderControl() {
    return html`<input part="input" />`;
  }
}
customElements.define('test-point', PointControl);

class PlainControl extends FieldElement {
  fieldType = 'plain';
  renderControl() {
    return html`<input part="input" />`;
  }
}
customElements.define('test-plain', PlainControl);

const ofKind = (kind) => ({ accepts: (value) => typeof value === kind });
const TAGS = { many: () => true, accepts: (value) => Array.isArray(value) };

/** A focused table whose one column, `a`, is of a registry's type. */
async function mountOwn(ownType, tag, values, { name = 'own', locale = 'en' } = {}) {
  const table = { type: 'table', key: 'x', children: [{ type: name, key: 'a' }] };
  const definition = defineForm({ children: [table] }, { types: { [name]: ownType } });
  const root = await mount('<form-root></form-root>');
  root.renderers = { [name]: tag };
  root.model = createForm(definition, { locale, values: { x: values.map((a) => ({ a })) } });
  await settle();
  const control = controlAt(root, '/x');
  control.focus();
  await settle();
  return control;
}

/** The button is found by its place, since its words depend on the locale. */
function exported(table) {
  const { createObjectURL } = URL;
  let blob;
  URL.createObjectURL = (given) => {
    blob = given;
    return '#';
  };
  HTMLAnchorElement.prototype.click = () => {};
  parts(table, 'tool')[1].click();
  URL.createObjectURL = createObjectURL;
  delete HTMLAnchorElement.prototype.click;
  return blob.text();
}

async function importFile(table, content) {
  await dropFile(table, content);
  const dialog = await until(() => !find(table, 'progress') && part(table, 'import'));
  await click(find(dialog, '.primary'));
  await until(() => !part(table, 'import'));
}

const KINDS = [
  ['a number', ofKind('number'), 'form-field-number', 4],
  ['a number with a decimal comma', ofKind('number'), 'form-field-number', 1.234, { locale: 'de' }],
  ['a boolean', ofKind('boolean'), 'form-field-checkbox', true],
  ['text like a number', ofKind('string'), 'form-field-text', '4'],
  ['text like JSON', ofKind('string'), 'form-field-text', '{"x":1}'],
  ['text among other kinds', { accepts: () => true }, 'test-plain', '4'],
  ['an object', ofKind('object'), 'test-point', { x: 1 }],
  ['an array', TAGS, 'test-plain', ['a; b', 2]],
  ['text under the name "number"', ofKind('string'), 'form-field-text', '07', { name: 'number' }],
  ['a number under the name "text"', ofKind('number'), 'form-field-number', 7, { name: 'text' }],
];

describe('a registry type in a table', () => {
  for (const [name, ownType, tag, value, options] of KINDS) {
    it(`keeps ${name} through cut, fill, export and import`, async () => {
      const table = await mountOwn(ownType, tag, [value, null], options);
      const text = await transfer(focused(), 'cut');
      expect(column(table, 'a')[0]).not.to.eql(value);
      await press('Shift+ArrowDown');
      await paste(text);
      expect(column(table, 'a')).to.eql([value, value]);
      await importFile(table, await exported(table));
      expect(column(table, 'a')).to.eql([value, value, value, value]);
      expect(table.field.errorCount).to.equal(0);
    });
  }

  it('reads a file into a table that has no rows yet', async () => {
    const table = await mountOwn(ofKind('string'), 'form-field-text', []);
    await importFile(table, 'a\n12345\n');
    expect(column(table, 'a')).to.eql(['12345']);
  });

  it('keeps and flags pasted text that it does not take', async () => {
    const table = await mountOwn(ofKind('number'), 'form-field-number', [1, 2]);
    await paste('many');
    await press('ArrowDown');
    expect([words(cellAt(table, 0, 0)), cellAt(table, 0, 0).ariaInvalid]).to.eql(['many', 'true']);
  });

  it('keeps and flags pasted text that is no array of its items', async () => {
    const scores = {
      ...TAGS,
      accepts: (value) => Array.isArray(value) && value.every(Number.isInteger),
    };
    const table = await mountOwn(scores, 'test-plain', [[1], [2]]);
    await paste('many');
    await press('ArrowDown');
    expect([words(cellAt(table, 0, 0)), cellAt(table, 0, 0).ariaInvalid]).to.eql(['many', 'true']);
  });

  it('is typed, aligned and worded as its renderer does it', async () => {
    const table = await mountOwn(ofKind('number'), 'form-field-number', [null, null], {
      locale: 'de',
    });
    expect(part(table, 'column-header').className).to.equal('numeric');
    await type('1,5');
    await press('Enter');
    expect([table.value[0].a, words(cellAt(table, 0, 0))]).to.eql([1.5, '1,5']);
  });

  it('is aligned by its values where the renderer does not tell', async () => {
    const table = await mountOwn(ofKind('number'), 'test-plain', [null, 3]);
    expect(parts(table, 'cell').map(({ classList }) => classList.contains('numeric'))).to.eql([
      true,
      true,
    ]);
  });

  it('is not aligned by a built-in name that it has taken over', async () => {
    const table = await mountOwn(ofKind('string'), 'test-plain', ['7'], { name: 'number' });
    expect(part(table, 'column-header').className).to.equal('');
  });

  it('is drawn under the name of the type that is never drawn', async () => {
    const table = await mountOwn(ofKind('string'), 'form-field-text', ['a', 'b'], {
      name: 'hidden',
    });
    expect(words(cellAt(table, 1, 0))).to.equal('b');
  });

  it('has the words of a custom renderer', async () => {
    const table = await mountOwn(ofKind('object'), 'test-point', [null, { x: 2 }]);
    expect(words(cellAt(table, 1, 0))).to.equal('(2)');
  });

  it('is ticked with a click, and Enter moves on', async () => {
    const table = await mountOwn(ofKind('boolean'), 'form-field-toggle', [false, false, false]);
    await click(findAll(cellAt(table, 1, 0), '.box')[0]);
    await press('Enter');
    expect([column(table, 'a'), activeCell(table)]).to.eql([
      [false, true, false],
      [2, 0],
    ]);
  });

  it('takes a line break where its renderer is large', async () => {
    const table = await mountOwn(ofKind('string'), 'form-field-textarea', [null]);
    await type('a');
    await press('Shift+Enter');
    await type('b');
    expect(column(table, 'a')).to.eql(['a\nb']);
  });
});
