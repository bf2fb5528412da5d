// The code that several controls share and that loads late. Each has a loader of its own, so that
// none imports another.
import { allOf, lazy } from '../../support/lazy.js';
import { popups } from './popup-loader.js';

export { popups };
export const listboxes = lazy(() => import('./listbox.js'), 'Listbox');

export const loadListbox = (): Promise<unknown> | undefined =>
  allOf(popups.load(), listboxes.load());
