// Every control, a form of several pages and a native form, in a DOM that has no layout.
import userEvent from '@testing-library/user-event';
import 'formloom';
import manifest from 'formloom/custom-elements.json';
import { deepQuerySelectorAll, screen } from 'shadow-dom-testing-library';
import { afterEach, expect, test, vi } from 'vitest';

const SLOW = { timeout: 10_000 };
const byRole = (role, name) => screen.findByShadowRole(role, { name }, SLOW);
const click = async (role, name) => userEvent.click(await byRole(role, name));
const type = async (role, text) => userEvent.type(await byRole(role), text);
const parts = (name) => deepQuerySelectorAll(document.body, `[part~=${name}]`);
const errors = () => parts('error').map((error) => error.textContent.trim());
const eventually = (read) => expect.poll(read, SLOW);

const complaints = vi.spyOn(console, 'error');
afterEach(() => {
  document.body.replaceChildren();
  expect(complaints.mock.calls.splice(0)).toEqual([]);
});

function mount(children, properties) {
  const root = document.createElement('form-root');
  document.body.append(Object.assign(root, { model: { children }, ...properties }));
  return root;
}

const options = ['Lime', 'Plum'];
const city = [{ type: 'text', key: 'city', label: 'City' }];
const scan = new File(['x'], 'scan.png', { type: 'image/png' });

async function upload() {
  await eventually(() => parts('input').length).toBe(1);
  await userEvent.upload(parts('input')[0], scan);
}

const JOURNEYS = [
  [{ type: 'text' }, () => type('textbox', 'a b'), 'a b'],
  [{ type: 'text', formatter: { mask: '00-00' } }, () => type('textbox', '1234'), '12-34'],
  [{ type: 'textarea' }, () => type('textbox', 'a{Enter}b'), 'a\nb'],
  [{ type: 'number' }, () => userEvent.type(parts('input')[0], '1.5'), 1.5],
  [{ type: 'checkbox' }, () => click('checkbox'), true],
  [{ type: 'toggle' }, () => click('switch'), true],
  [{ type: 'radio', options }, () => click('radio', 'Plum'), 'Plum'],
  [
    { type: 'picker', options },
    async () => userEvent.selectOptions(await byRole('combobox'), 'Plum'),
    'Plum',
  ],
  [{ type: 'picker', options, multiple: true }, () => click('checkbox', 'Plum'), ['Plum']],
  [
    { type: 'picker', options, searchable: true },
    () => type('combobox', 'pl').then(() => click('option', 'Plum')),
    'Plum',
  ],
  [{ type: 'date' }, () => type('textbox', '3/4/2026'), '2026-03-04'],
  [
    { type: 'date', default: '2026-03-04' },
    () => click('button', /date/).then(() => click('button', /March 9/)),
    '2026-03-09',
  ],
  [{ type: 'file' }, upload, [scan]],
  [{ type: 'action', text: 'Take', run: () => 7 }, () => click('button', /Take/), 7],
  [{ type: 'group', children: city }, () => type('textbox', 'York'), { city: 'York' }],
  [
    { type: 'list', item: { type: 'text' } },
    () => click('button', 'Add').then(() => type('textbox', 'a')),
    ['a'],
  ],
  [
    { type: 'table', children: city },
    () => click('button', 'Add row').then(() => userEvent.keyboard('York{Enter}')),
    // Enter in the last row adds another.
    [{ city: 'York' }, { city: null }],
  ],
  [{ type: 'range', default: 3 }, () => byRole('slider'), 3],
  [
    { type: 'rich-text', default: '<p>Once</p>' },
    () => screen.findByShadowText('Once', {}, SLOW),
    '<p>Once</p>',
  ],
];

test.each(JOURNEYS)('%j is answered and submitted', async (spec, answer, expected) => {
  const handler = vi.fn();
  mount([{ key: 'x', label: 'X', ...spec }], { handler });
  await eventually(() => parts('field').length).toBeGreaterThan(0);
  await answer();
  await click('button', 'Submit');
  await eventually(() => handler.mock.calls[0]?.[0]).toEqual({ x: expected });
});

test.each(manifest.modules.map(({ declarations }) => declarations[0].tagName))(
  '<%s> draws alone',
  async (tag) => {
    if (!customElements.get(tag)) await import(/* @vite-ignore */ `formloom/elements/${tag}.js`);
    const element = document.body.appendChild(document.createElement(tag));
    if ('load' in element) element.load = () => ({ type: 'text' });
    await element.updateComplete;
    expect([element.hasUpdated, parts('exception')]).toEqual([true, []]);
  },
);

test('pages, a condition, the summary, the review and a draft work', async () => {
  const car = { type: 'checkbox', key: 'car', label: 'Car' };
  const plate = { type: 'text', key: 'plate', label: 'Plate', visible: 'car', required: true };
  const stops = { type: 'table', key: 'stops', children: city, default: [{ city: 'York' }] };
  const pages = [[car, plate], [stops]].map((children) => ({ type: 'page', children }));
  const handler = vi.fn();
  mount(pages, { handler, review: true, draft: 'trip' });
  await click('checkbox');
  await click('button', 'Next');
  await click('link', 'Enter Plate');
  await userEvent.keyboard('AB1{Enter}');
  await byRole('grid');
  await click('button', 'Next');
  await click('button', 'Submit');
  await eventually(() => handler.mock.calls[0]?.[0]).toEqual({
    car: true,
    plate: 'AB1',
    stops: [{ city: 'York' }],
  });
});

test('a native form has the data and the validity of its controls, and resets them', async () => {
  document.body.innerHTML = `<form>
    <label for="secret">Secret</label>
    <form-field-text id="secret" name="secret" input="password" required></form-field-text>
    <form-field-picker name="sizes" multiple><option>S</option><option>L</option></form-field-picker>
    <form-field-text name="off" value="x" disabled></form-field-text>
    <button>Go</button>
  </form>`;
  const form = document.querySelector('form');
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(`${new URLSearchParams([...new FormData(form)])}`);
  });
  await click('button', 'Go');
  await eventually(errors).toEqual(['Enter Secret']);
  expect(form.querySelector('#secret').validity).toMatchObject({
    valid: false,
    valueMissing: true,
  });

  await click('checkbox', 'S');
  await click('checkbox', 'L');
  await userEvent.type(parts('input')[0], 'pw{Enter}');
  expect(sent).toEqual(['secret=pw&sizes=S&sizes=L']);

  form.reset();
  await eventually(() => parts('input')[0].value).toBe('');
});
