// The script of every live example, which follows the settings of the page around it.
import { followSettings } from '../settings.js';
import { fitFrame } from './frame.js';
import { standInForServer } from './server.js';

const html = document.documentElement;

followSettings(({ theme, scheme, direction }) => {
  html.className = `form-theme-${theme}`;
  html.style.colorScheme = scheme === 'system' ? '' : scheme;
  html.dir = direction;
}, parent.document);

standInForServer();
if (frameElement) fitFrame(frameElement);
