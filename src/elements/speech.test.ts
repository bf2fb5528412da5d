import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { mountTable, rowsOf } from './form-field-table/test-helpers.js';
import {
  answerable,
  button,
  click,
  controlAt,
  find,
  findAll,
  focused,
  focusedPath,
  mount,
  mountField,
  mountForm,
  part,
  parts,
  press,
  settle,
  transfer,
  type,
  until,
  words,
  wordsOf,
} from './test-helpers.js';

const text = (key, more) => ({ type: 'text', key, label: key, ...more });
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** All that describes an input, as a browser would put it together. */
const descriptionOf = (input) =>
  input
    .getAttribute('aria-describedby')
    .split(' ')
    .map((id) => input.getRootNode().getElementById(id))
    .map((one) => words(one) || one.title)
    .filter(Boolean)
    .join(' | ');

describe('announcements', () => {
  let said;
  const next = async () => (await until(() => said.length)) && said.splice(0).join(' | ');

  beforeEach(async () => {
    // What an earlier test has set off is out of the way first.
    document.ariaNotify = () => {};
    await pause(750);
    said = [];
    document.ariaNotify = (sentence) => said.push(sentence);
  });

  afterEach(() => delete document.ariaNotify);

  it('go to a live region where the browser has no ariaNotify, and that into an open dialog', async () => {
    document.ariaNotify = undefined;
    const dialog = await mount(
      html`<dialog>
        <form-field-list label="Tags" .item=${{ type: 'text' }}></form-field-list>
      </dialog>`,
    );
    dialog.showModal();
    await click(part(dialog, 'add'));
    expect(await until(() => words(find(dialog, '[aria-live]')))).to.equal('Added: Tags 1');
  });

  it('say the step, and that a form is being sent and has been', async () => {
    const handler = answerable();
    const pages = ['You', 'Car'].map((title) => ({ type: 'page', title, children: [text(title)] }));
    const root = await mountForm(pages, { handler });
    await root.next();
    expect(await next()).to.equal('Step 2 of 2: Car');
    root.submit();
    expect(await next()).to.equal('Sending…');
    handler.calls[0].resolve();
    expect(await next()).to.equal('The form has been sent');
  });

  it('say an error that comes long after its field was left, with the field', async () => {
    const check = answerable();
    const root = await mountForm([
      text('Town', { rules: [check], showIssues: 'always' }),
      text('b'),
    ]);
    controlAt(root, '/Town').focus();
    await type('x');
    await press('Tab');
    (await until(() => check.calls.at(-1))).resolve('We do not deliver there');
    expect(await next()).to.equal('Town: We do not deliver there');
  });

  it('leave the errors of a submit to the summary', async () => {
    const root = await mountForm([text('a', { required: true })]);
    await root.submit();
    await pause(1000);
    expect([said, focused()]).to.eql([[], part(root, 'summary')]);
  });

  it("say a cell's error when its control has gone", async () => {
    const children = [
      { type: 'number', key: 'count', label: 'Count', min: 0, showIssues: 'after-blur' },
    ];
    await mountTable([{}, {}], { children });
    await type('-1');
    await press('Enter');
    expect(await next()).to.equal('Row 1. Count must be 0 or more');
  });

  it('say what is done to rows, and focus a new one', async () => {
    const table = await mountTable(rowsOf(2));
    const steps = {
      'Move down': 'Moved to place 2 of 2',
      'Delete rows': 'Rows removed: 1',
      'Duplicate rows': 'Rows added: 1',
    };
    for (const [label, expected] of Object.entries(steps)) {
      await click(button(table, label));
      expect(await next()).to.equal(expected);
    }
    expect([focused().role, focused().parentElement.ariaRowIndex]).to.eql(['gridcell', '3']);
  });

  it('say what is done to items', async () => {
    const list = await mountField({
      type: 'list',
      item: { type: 'text', label: 'Tag' },
      default: ['a'],
    });
    const steps = {
      add: 'Added: Tag 2',
      'move-down': 'Moved to place 2 of 2',
      remove: 'Removed: Tag 1',
    };
    for (const [name, expected] of Object.entries(steps)) {
      await click(part(list, name));
      expect(await next()).to.equal(expected);
    }
  });

  it('say that a group is added, and focus its first field', async () => {
    await mountField({ type: 'group', nullable: true, children: [text('street')] });
    await press('Enter');
    expect([await next(), focusedPath()]).to.eql(['Added: Answer', '/x/street']);
  });

  it('say what is done to chips, and once that nothing is found', async () => {
    await mountField({ type: 'picker', searchable: true, multiple: true, options: ['Lime'] });
    await type('l');
    expect(await next()).to.equal('Lime');
    await press('Enter');
    expect(await next()).to.equal('Added: Lime');
    await press('Backspace');
    expect(await next()).to.equal('Removed: Lime');
    await type('z');
    expect(await next()).to.equal('Nothing found');
    await type('z');
    await pause(500);
    expect(said).to.eql([]);
  });

  it('say that a file is added and uploaded', async () => {
    const upload = answerable();
    const control = await mountField({ type: 'file', upload });
    await transfer(control, 'drop', { files: [new File(['x'], 'a.txt')] });
    expect(await next()).to.equal('Added: a.txt');
    upload.calls[0].resolve('stored');
    expect(await next()).to.equal('Uploaded: a.txt');
  });

  it('say the count only near its limit, and keep it still in the description', async () => {
    const input = part(await mountField({ type: 'text', counter: true, maxLength: 5 }), 'input');
    await type('ab');
    await pause(1400);
    await type('cd');
    expect([await next(), descriptionOf(input)]).to.eql([
      'Characters: 4 of 5',
      'Characters: 0 of 5',
    ]);
  });
});

describe('the description of an input', () => {
  it('has its prefix and suffix, and the hints around it', async () => {
    const weight = { type: 'number', key: 'a', hint: 'Packed', prefix: 'about', suffix: 'kg' };
    const group = { type: 'group', key: 'g', hint: 'One parcel.', children: [weight] };
    const root = await mountForm([
      { type: 'section', title: 'Post', hint: 'Inland', children: [group] },
    ]);
    expect(descriptionOf(part(root, 'input'))).to.equal('Packed | about. kg. One parcel. Inland');
  });

  it('has what the page says of its host as that now is, and no name of a button', async () => {
    const page = await mount(`<div><form-field-text label="Code" aria-describedby="help">
      <span slot="suffix">digits <button>Scan</button></span></form-field-text><p id="help">Old</p></div>`);
    page.querySelector('p').textContent = 'On the card';
    page.firstElementChild.focus();
    expect(descriptionOf(focused())).to.equal('digits. On the card');
  });

  it('is on each option of a group, with "Required"', async () => {
    const spec = { type: 'radio', options: ['S', 'M'], hint: 'Chest', required: true };
    const control = await mountField(spec, { showIssues: 'always' });
    expect(parts(control, 'input').map(descriptionOf)).to.eql(
      Array(2).fill('Chest | Choose Answer | Required'),
    );
  });

  it('has the chips and the files that are chosen', async () => {
    const chips = {
      type: 'picker',
      searchable: true,
      multiple: true,
      options: ['A', 'B'],
      default: ['A', 'B'],
    };
    expect(descriptionOf(part(await mountField(chips), 'input'))).to.equal('Chosen: A, B');
    const file = { type: 'file', required: true, default: [{ name: 'a.png', size: 1 }] };
    expect(descriptionOf(part(await mountField(file), 'input'))).to.equal(
      'Chosen: a.png. Required',
    );
  });
});

describe('links to fields', () => {
  const name = text('name', { label: 'Name', required: true });
  const fields = [
    {
      type: 'list',
      key: 'l',
      item: { type: 'group', label: 'Guest', children: [text('diet', { required: true })] },
      default: [{}, {}],
    },
    { type: 'group', key: 'a', label: 'Buyer', children: [name] },
    { type: 'section', title: 'Seller', children: [name] },
    text('town', { label: 'Where do you live?', required: true }),
    text('job', { label: 'What do you do?', shortLabel: 'your job', required: true }),
  ];

  it('in the summary tell rows and namesakes apart, and name a question', async () => {
    const root = await mountForm(fields);
    await root.submit();
    await settle();
    expect(wordsOf(root, 'summary-link')).to.eql([
      'Enter diet (Guest 1)',
      'Enter diet (Guest 2)',
      'Enter Name (Buyer)',
      'Enter Name (Seller)',
      'Where do you live? Enter an answer',
      'Enter your job',
    ]);
  });

  it('in the review all have different names', async () => {
    const root = await mountForm(fields, { review: true });
    root.page = 'review';
    const names = (await until(() => part(root, 'review') && findAll(root, 'a'))).map(
      (link) => link.ariaLabel,
    );
    expect([new Set(names).size, names[2]]).to.eql([7, 'Change: diet (Guest 2)']);
  });
});

describe('what is shown', () => {
  it('by a disabled search is the label of its answer', async () => {
    const options = async ({ query, value }) =>
      value === 7 || query ? [{ value: 7, label: 'Leeds' }] : [];
    const control = await mountField({
      type: 'picker',
      searchable: true,
      options,
      default: 7,
      enabled: false,
    });
    expect(await until(() => part(control, 'input')?.value === 'Leeds')).to.equal(true);
  });

  it('from a definition keeps its direction in a right-to-left page', async () => {
    const root = await mountForm(
      [text('a', { label: 'Where?', prefix: 'https://', hint: 'Here.' })],
      { dir: 'rtl' },
    );
    for (const name of ['label', 'prefix', 'hint']) {
      const node = [...find(part(root, name), 'bdi').childNodes].find((one) => one instanceof Text);
      const leftOf = (at) => {
        const range = new Range();
        range.setStart(node, at);
        range.setEnd(node, at + 1);
        return range.getBoundingClientRect().left;
      };
      expect(leftOf(node.length - 1), name).to.be.above(leftOf(0));
    }
  });
});
