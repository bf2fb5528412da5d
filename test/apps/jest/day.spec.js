/* global test, expect */
import 'formloom';

test('a date is typed', async () => {
  document.body.innerHTML = '<form-field-date label="Day"></form-field-date>';
  const day = document.querySelector('form-field-date');
  await day.updateComplete;
  const input = day.shadowRoot.querySelector('[part~=input]');
  input.value = '3/4/2026';
  input.dispatchEvent(new Event('input', { bubbles: true }));
  expect(day.value).toBe('2026-03-04');
}, 60_000);
