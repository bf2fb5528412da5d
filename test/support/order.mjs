// Fills in the form and the two single controls that each project of test/apps has.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { eventually, fill, textsOf } from './pages.mjs';

export async function placeOrder(page) {
  await (await fill(page, 'Quantity', '0')).press('Enter');
  const errors = textsOf(page, 'form-root [part~=error]');
  await eventually(errors, ['Enter Email', 'Quantity must be 1 or more']);
  await fill(page, 'Quantity', '3');
  await fill(page, 'Coupon', 'SPRING');
  await (await fill(page, 'Email', 'a@example.com')).press('Enter');
  await page.getByText('Sent to a@example.com').waitFor();
  const values = await page.locator('form-root').evaluate(({ form }) => form.values);
  assert.deepEqual(values, { email: 'a@example.com', quantity: 3, coupon: 'SPRING' });

  await fill(page, 'Town', 'New Town');
  await (await fill(page, 'Age', '17')).press('Tab');
  await eventually(textsOf(page, 'output'), ['New Town, 17']);
  await eventually(textsOf(page, '[part~=error]'), ['Age must be 18 or more']);
}

/** The command must fail, and say `named`, once `right` has been replaced in a file. */
export async function findsMistake(app, command, { path, right, wrong, named }) {
  const text = readFileSync(app.path(path), 'utf8');
  assert.ok(text.includes(right));
  app.write(path, text.replace(right, wrong));
  await assert.rejects(app.run(command), named);
  app.write(path, text);
}
