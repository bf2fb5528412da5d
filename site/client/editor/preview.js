// Connects a draft to the frame of the preview: it reads the theme there, and applies the changes.
import { followSettings } from '../settings.js';
import { plainCss } from './style-sheets.js';

export function showPreview(draft, frame) {
  const style = document.createElement('style');
  const apply = () => style.replaceChildren(plainCss(draft.changes, draft.theme));

  const readTheme = (theme) => {
    const page = frame.contentDocument;
    style.remove();
    // The frame follows the settings too, but may hear of them later.
    page.documentElement.className = `form-theme-${theme}`;
    const computed = getComputedStyle(page.documentElement);
    const values = draft.tokens.map(({ name }) => [name, computed.getPropertyValue(name)]);
    draft.startFrom(theme, new Map(values));
    page.head.append(style);
  };

  draft.addEventListener('change', apply);
  const follow = () => followSettings(({ theme }) => readTheme(theme));
  const { readyState, URL } = frame.contentDocument;
  if (readyState === 'complete' && URL !== 'about:blank') follow();
  else frame.addEventListener('load', follow, { once: true });
  // On a narrow screen the frame may be out of view, and the list needs its theme at once.
  frame.loading = 'eager';
}
