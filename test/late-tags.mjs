// The tags that `formloom` does not define, in a program that has its own by one of those names.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { LATE_TAGS } from './support/late-tags.mjs';
import { project } from './support/project.mjs';
import { withScript } from './support/scripts.mjs';

const OWN = `class Grade extends FieldElement<string> {
    protected readonly fieldType = 'rating';
    protected renderControl(): unknown { return 'Own grade'; }
  }`;
const DEFINE = `customElements.define('form-field-rating', Grade);`;
const DRAW = `const types = { rating: { accepts: (value: unknown) => typeof value === 'string' } };
  const root = document.createElement('form-root');
  root.model = defineForm({ children: [{ type: 'rating', key: 'a' }] }, { types });
  document.body.append(root);`;
const IMPORTS = `import { defineForm } from 'formloom';
  import { FieldElement } from 'formloom/elements';`;

const withoutTypes = (code) => code.replace(/<string>|: unknown|protected (readonly )?/g, '');
const definedIn = (page) =>
  page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), LATE_TAGS);

describe('the tags that load on first use', () => {
  for (const [when, code] of Object.entries({
    before: DEFINE + DRAW,
    after: `${DRAW} setTimeout(() => { ${DEFINE} }, 300);`,
  })) {
    it(`give way to a program's own, which is defined ${when} the form is drawn`, () =>
      withScript(withoutTypes(IMPORTS + OWN + code), (page) =>
        page.getByText('Own grade').waitFor(),
      ));
  }

  it("leave a program's own in HTMLElementTagNameMap, with the types of every framework", async () => {
    project.write(
      'own-tag.ts',
      `${IMPORTS} import 'formloom/react'; import 'formloom/vue'; import 'formloom/angular';
      ${OWN} ${DEFINE} ${DRAW}
      declare global { interface HTMLElementTagNameMap { 'form-field-rating': Grade } }
      export const grade: string | null = document.createElement('form-field-rating').value;`,
    );
    await project.run('npx tsc --ignoreConfig --noEmit --strict --module preserve own-tag.ts');
  });

  it("are defined by a component of React's when it is drawn, and not on import", () =>
    withScript(
      `import 'formloom'; import { FormFieldRating } from 'formloom/react';
      import { createRoot } from 'react-dom/client';
      createRoot(document.getElementById('app')).render(<FormFieldRating label="Stay" value={2} />);`,
      async (page) => {
        await page.getByRole('radio', { name: '2 stars', checked: true }).waitFor();
        assert.deepEqual(await definedIn(page), ['form-field-rating']);
      },
    ));
});
