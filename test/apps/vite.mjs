import { before, describe, it } from 'node:test';
import { installApp } from '../support/apps.mjs';
import { findsMistake, placeOrder } from '../support/order.mjs';
import { visitFile } from '../support/pages.mjs';

for (const name of ['vue', 'svelte']) {
  describe(`Vite with ${name}`, () => {
    let app;
    before(async () => {
      app = await installApp(name);
      await app.run('npm run build');
    });

    it('builds a page whose form can be filled in', () =>
      visitFile(app.path('dist'), 'index.html', placeOrder));

    it('knows the type of the submitted value', () =>
      findsMistake(app, 'npm run build', {
        path: `src/Order.${name}`,
        right: 'value.email',
        wrong: 'value.emial',
        named: /'emial' does not exist/,
      }));
  });
}
