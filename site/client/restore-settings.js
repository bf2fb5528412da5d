// Applies the stored settings before the page is first drawn, and again when another page has
// changed them.
import { restoreSettings } from './settings.js';

restoreSettings();
addEventListener('storage', restoreSettings);
addEventListener('pageshow', ({ persisted }) => persisted && restoreSettings());
