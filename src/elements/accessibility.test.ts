import { expect, fixtureCleanup } from '@open-wc/testing';
import { THEMES } from '../../demo/gallery/examples.js';
import { SCENES, mountExamples } from './test-scenes.js';
import { mount, settle } from './test-helpers.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function violations() {
  await Promise.all(document.getAnimations().map((animation) => animation.cancel()));
  const result = await axe.run(document.body, { runOnly: WCAG, resultTypes: ['violations'] });
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

const addToHead = (tag, properties) =>
  new Promise((onload) =>
    document.head.append(Object.assign(document.createElement(tag), properties, { onload })),
  );

let axe;

before(async () => {
  await addToHead('script', { src: '/node_modules/axe-core/axe.min.js' });
  for (const theme of THEMES)
    await addToHead('link', { rel: 'stylesheet', href: `/src/theme/themes/${theme}.css` });
  ({ axe } = window);
});

describe('axe', () => {
  it('finds a control that has no name', async () => {
    await mount('<form-field-text></form-field-text>');
    expect((await violations()).join()).to.match(/^label:/);
  });

  for (const theme of ['default', ...THEMES]) {
    for (const scheme of ['light', 'dark']) {
      describe(`${theme}, ${scheme}`, () => {
        beforeEach(() => {
          const [background, color] = scheme === 'dark' ? ['#16181d', '#eee'] : ['#fff', '#111'];
          document.body.className = `form-theme-${theme}`;
          Object.assign(document.body.style, { colorScheme: scheme, background, color });
        });

        afterEach(() => {
          document.body.className = '';
          document.body.style.cssText = '';
        });

        it('finds nothing in any state of any example', async function () {
          this.timeout(240_000);
          await mountExamples();
          expect(await violations()).to.eql([]);
        });

        it('finds nothing in any scene', async () => {
          for (const [name, stage] of Object.entries(SCENES)) {
            await stage();
            await settle();
            expect(await violations(), name).to.eql([]);
            fixtureCleanup();
          }
        });
      });
    }
  }
});
