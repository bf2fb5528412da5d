// Connects the header's switches to the settings.
import { DEFAULTS, changeSettings, followSettings } from './settings.js';

const form = document.querySelector('#settings');

form.addEventListener('change', ({ target }) => changeSettings({ [target.name]: target.value }));

followSettings((settings) => {
  for (const select of form.elements) {
    select.value = settings[select.name];
    // A stored theme may have been taken out of the project since.
    if (!select.value) changeSettings({ [select.name]: DEFAULTS[select.name] });
  }
});
