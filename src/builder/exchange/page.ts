// Writes a form as one HTML file that needs no server and no network.
import type { FormSpec } from '../../engine/definition/spec.js';
import { canonicalLocale, localize } from '../../i18n/catalogue.js';
import { directionOf } from '../document/direction.js';
import { DOWNLOAD_SCRIPT, LANGUAGE_SCRIPT, STYLES } from './page-assets.js';

/** The page's own words, by the ids of the elements that show them. */
export type PageWords = Record<'language-label' | 'download' | 'done-text', string>;

export interface PageOptions {
  /** The text of one ES module that registers the elements. */
  runtime: string;
  theme?: { name: string; css: string };
  /** The form's languages, the main one first. */
  languages: string[];
  /** Where the answers are posted. Without it, the person saves them as a file. */
  action?: string;
  wordsIn(language: string): PageWords;
}

/** Stands for wherever the page will be served from. */
const ANY_PAGE = 'https://localhost/';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Both escapes mean the same as what they replace, in a string and in a regular expression. */
const escapeScript = (code: string): string =>
  code.replace(/<\/(script)/gi, '<\\/$1').replaceAll('<!--', '<!-\\x2d');

const escapeStyles = (css: string): string => css.replace(/<\/(style)/gi, '<\\/$1');

const titleOf = ({ title }: FormSpec, language: string): string =>
  escapeHtml(`${localize(title, language) || 'Form'}`);

/** Whether a page can post to an address: one with http or https, or a relative one. */
export const isPostable = (action: string): boolean =>
  URL.canParse(action, ANY_PAGE) && /^https?:$/.test(new URL(action, ANY_PAGE).protocol);

function ownNameOf(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(language));
}

function languageMenu(
  spec: FormSpec,
  languages: string[],
  wordsIn: PageOptions['wordsIn'],
): string {
  const options = languages.map((language) => {
    const attributes = `value="${language}" lang="${language}" dir="${directionOf(language)}"`;
    const name = escapeHtml(ownNameOf(language));
    const words = escapeHtml(JSON.stringify(wordsIn(language)));
    const data = `data-title="${titleOf(spec, language)}" data-words="${words}"`;
    return `<option ${attributes} ${data}>${name}</option>`;
  });
  return `<div id="languages">
<label id="language-label" for="language">${escapeHtml(wordsIn(languages[0])['language-label'])}</label>
<select id="language">${options.join('')}</select>
</div>`;
}

const downloadPanel = ({
  'done-text': done,
  download,
}: PageWords): string => `<div id="done" hidden>
<p id="done-text" dir="auto">${escapeHtml(done)}</p>
<button id="download" type="button" aria-describedby="done-text">${escapeHtml(download)}</button>
</div>
<script>${DOWNLOAD_SCRIPT}</script>`;

/**
 * @param spec - Plain JSON.
 * @throws TypeError for an `action` that `isPostable` refuses.
 */
export function toHtmlPage(spec: FormSpec, options: PageOptions): string {
  const { runtime, theme, wordsIn } = options;
  const action = options.action?.trim();
  if (action && !isPostable(action)) {
    throw new TypeError('A page posts only to an http, https or relative address');
  }
  const languages = [...new Set(options.languages.map((tag) => canonicalLocale(tag)))];
  const [main = 'en'] = languages;
  const json = JSON.stringify(spec, null, 2).replaceAll('<', '\\u003c');
  const lines = [
    '<!doctype html>',
    `<html lang="${main}" dir="${directionOf(main)}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${titleOf(spec, main)}</title>`,
    '<link rel="icon" href="data:,">',
    `<style>${STYLES}</style>`,
    theme && `<style>${escapeStyles(theme.css)}</style>`,
    '</head>',
    theme ? `<body class="form-theme-${escapeHtml(theme.name)}">` : '<body>',
    '<main>',
    languages.length > 1 && languageMenu(spec, languages, wordsIn),
    action ? `<form-root action="${escapeHtml(action)}">` : '<form-root>',
    `<script type="application/json">\n${json}\n</script>`,
    '</form-root>',
    !action && downloadPanel(wordsIn(main)),
    languages.length > 1 && `<script>${LANGUAGE_SCRIPT}</script>`,
    '</main>',
    `<script type="module">${escapeScript(runtime)}</script>`,
    '</body>',
    '</html>',
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
