// What needs more of a browser than one page can reach: history, tabs, an IME, other time zones.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, fill, pageOf, textsOf, visitFile } from './support/pages.mjs';
import { project } from './support/project.mjs';

function open(body, use) {
  const bundle =
    '<script type="module" src="node_modules/formloom/dist/browser/formloom.js"></script>';
  project.write('real.html', pageOf(bundle + body));
  project.write('other.html', pageOf('Elsewhere'));
  return visitFile(project.folder, 'real.html', use);
}

const rootOf = (attributes, ...children) =>
  `<form-root ${attributes}><script type="application/json">${JSON.stringify({ children })}</script></form-root>`;
const DRAFTED = rootOf('draft="real"', { type: 'text', key: 'name', label: 'Name' });

async function anotherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

describe('in a real browser', () => {
  it('a native form has its answers again after Back, but not its password', () =>
    open(
      `<form>
        <form-field-number name="a" label="Count"></form-field-number>
        <form-field-checkbox name="b" label="Agreed"></form-field-checkbox>
        <form-field-text name="c" label="Secret" input="password"></form-field-text>
      </form><a href="other.html">Away</a>`,
      async (page) => {
        await fill(page, 'Count', '12');
        await fill(page, 'Secret', 'x');
        await page.getByLabel('Agreed').check();
        await page.getByText('Away').click();
        await page.getByText('Elsewhere').waitFor();
        await page.goBack();
        await eventually(
          () => page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`),
          'a=12&b=on&c=',
        );
      },
    ));

  it('a group that holds a file has its other answers again after Back', () =>
    open(
      `<form><form-field-group name="claim" fields='[
        { "type": "text", "key": "reason", "label": "Reason" }, { "type": "file", "key": "scan" }
      ]'></form-field-group></form><a href="other.html">Away</a>`,
      async (page) => {
        await fill(page, 'Reason', 'Flood');
        const scan = { name: 'scan.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') };
        await page.locator('input[type=file]').setInputFiles(scan);
        await page.getByText('scan.pdf').first().waitFor();
        await page.getByText('Away').click();
        await page.getByText('Elsewhere').waitFor();
        await page.goBack();
        await eventually(() => page.getByLabel('Reason').inputValue(), 'Flood');
      },
    ));

  it('a draft has the keystroke that came just before its tab closed', () =>
    open(DRAFTED, async (page) => {
      const closing = await anotherTab(page);
      await fill(closing, 'Name', 'Ann');
      await closing.close({ runBeforeUnload: true });
      await page.getByText('another tab').waitFor();
      await eventually(async () => (await anotherTab(page)).getByLabel('Name').inputValue(), 'Ann');
    }));

  it('an IME composes undisturbed in a mask, and its Enter submits nothing', () =>
    open(
      rootOf('', {
        type: 'text',
        key: 'a',
        label: 'Code',
        formatter: { mask: '00-00' },
        minLength: 9,
      }),
      async (page) => {
        const session = await page.context().newCDPSession(page);
        const input = await fill(page, 'Code', '');
        await session.send('Input.imeSetComposition', {
          text: '１２３',
          selectionStart: 3,
          selectionEnd: 3,
        });
        assert.equal(await input.inputValue(), '１２３');
        await session.send('Input.dispatchKeyEvent', {
          type: 'rawKeyDown',
          key: 'Enter',
          windowsVirtualKeyCode: 229,
        });
        await session.send('Input.insertText', { text: '１２３' });
        await eventually(() => input.inputValue(), '12-3');
        assert.deepEqual(await textsOf(page, '[part~=error]')(), []);
      },
    ));

  for (const column of [{ type: 'text' }, { type: 'picker', options: ['日本', '中国'] }]) {
    it(`an IME starts the edit of a table's ${column.type} cell`, () =>
      open(
        rootOf('', { type: 'table', key: 't', children: [{ key: 'a', ...column }], default: [{}] }),
        async (page) => {
          const session = await page.context().newCDPSession(page);
          await page.getByRole('button', { name: 'Add row' }).click();
          await page.locator('[role=gridcell]:focus').waitFor();
          const selection = { selectionStart: 3, selectionEnd: 3 };
          await session.send('Input.imeSetComposition', { text: 'にほん', ...selection });
          await session.send('Input.insertText', { text: '日本' });
          const root = page.locator('form-root');
          await eventually(() => root.evaluate(({ form }) => form.get('/t/1/a')), '日本');
        },
      ));
  }

  for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    it(`no day moves in ${timezoneId}`, () =>
      open('<form-field-date label="Day" value="2026-03-01"></form-field-date>', async (page) => {
        await (
          await page.context().newCDPSession(page)
        ).send('Emulation.setTimezoneOverride', { timezoneId });
        await page.reload();
        await page.getByRole('textbox').press('Alt+ArrowDown');
        await page.getByLabel('Sunday, March 1, 2026').press('ArrowLeft');
        await page.keyboard.press('Enter');
        await eventually(() => page.getByRole('textbox').inputValue(), '02/28/2026');
        assert.equal(
          await page.locator('form-field-date').evaluate(({ value }) => value),
          '2026-02-28',
        );
      }));
  }

  it('a field appears with motion, unless the person prefers none', () =>
    open(
      rootOf('', { type: 'toggle', key: 'on' }, { type: 'text', key: 'a', visible: 'on' }),
      async (page) => {
        const animationsOnAppearing = async (root) => {
          const field = root.shadowRoot.querySelector('form-field-text');
          for (const on of [false, true]) {
            field.getAnimations().forEach((animation) => animation.cancel());
            root.form.set('on', on);
            await field.updateComplete;
          }
          return field.getAnimations().length;
        };
        await page.getByRole('switch').waitFor();
        assert.equal(await page.locator('form-root').evaluate(animationsOnAppearing), 1);
        await page.emulateMedia({ reducedMotion: 'reduce' });
        assert.equal(await page.locator('form-root').evaluate(animationsOnAppearing), 0);
      },
    ));

  it('a review prints without its links and buttons', () =>
    open(rootOf('review', { type: 'text', key: 'name', default: 'Ann' }), async (page) => {
      await page.getByText('Next').click();
      const visible = () =>
        Promise.all(
          ['review-value', 'review-change', 'submit'].map((name) =>
            page.locator(`[part~=${name}]`).isVisible(),
          ),
        );
      await eventually(visible, [true, true, true]);
      await page.emulateMedia({ media: 'print' });
      await eventually(visible, [true, false, false]);
    }));

  it('find-in-page reaches a label far down a long form', () =>
    open(
      rootOf(
        '',
        ...Array.from({ length: 300 }, (_, i) => ({ type: 'text', key: `Question ${i}` })),
      ),
      async (page) => {
        await page.getByLabel('Question 0').waitFor();
        assert.deepEqual(
          await page.evaluate(() => [window.find('Question 290'), window.find('Question 300')]),
          [true, false],
        );
      },
    ));
});
