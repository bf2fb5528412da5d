// The reader's theme, mode and direction. They are kept in the browser's storage, and stand as
// `data-` attributes on the page's root, where the styles and the examples read them.
const KEY = 'formloom-site-settings';

export const DEFAULTS = { theme: 'default', scheme: 'system', direction: 'ltr' };

const pick = (source) =>
  Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, value]) => [name, source?.[name] ?? value]),
  );

/** The settings of a page, which an example gives as its parent's document. */
export const settingsOf = (page = document) => pick(page.documentElement.dataset);

export function restoreSettings() {
  try {
    Object.assign(document.documentElement.dataset, pick(JSON.parse(localStorage.getItem(KEY))));
  } catch {
    // The storage is blocked or holds something else, so the defaults stand.
  }
}

export function changeSettings(changes) {
  Object.assign(document.documentElement.dataset, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(settingsOf()));
  } catch {
    // Without storage, the choice lasts as long as the page.
  }
}

/** Calls `listener` with a page's settings, now and after each change. */
export function followSettings(listener, page = document) {
  const tell = () => listener(settingsOf(page));
  const attributeFilter = Object.keys(DEFAULTS).map((name) => `data-${name}`);
  new MutationObserver(tell).observe(page.documentElement, { attributeFilter });
  tell();
}
