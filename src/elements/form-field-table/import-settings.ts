// The dialog's settings for reading a file: its sheet, its encoding, its header row, and whichever of
// its habits could only be guessed.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CODE_PAGES } from '../../spreadsheet/encodings/code-pages.js';
import type { StringKey } from '../shared/strings.js';
import type { Speaker } from './host.js';
import type { FileResult, Settings } from './import-file.js';

type Choices = [value: string, words: string][];

/** Each is shown by an example, which needs no translation. */
const DECIMAL_MARKS: Choices = [
  ['.', '1,234.56'],
  [',', '1.234,56'],
];
const DATE_ORDERS: Choices = [
  ['dmy', '31/12/2026'],
  ['mdy', '12/31/2026'],
  ['ymd', '2026/12/31'],
];

/** How many of an encoding's languages are named beside it. */
const LANGUAGES_NAMED = 2;

interface View {
  result: FileResult;
  settings: Settings;
  speaker: Speaker;
  onChange(change: Settings): void;
}

/** Few people know an encoding by its name, so each has its languages too. */
function encodingsIn(locale: string, current: string): Choices {
  const names = new Intl.DisplayNames(locale, { type: 'language' });
  const pages = CODE_PAGES.map(({ encoding, languages }): Choices[0] => {
    const named = languages.slice(0, LANGUAGES_NAMED).map((language) => names.of(language));
    const more = languages.length > LANGUAGES_NAMED ? ' …' : '';
    return [encoding, `${named.join(', ')}${more} (${encoding})`];
  });
  pages.sort(([, a], [, b]) => a.localeCompare(b, locale));
  const unicode = new Set(['utf-8', ...(current.startsWith('utf') ? [current] : [])]);
  return [...[...unicode].map((name): Choices[0] => [name, name.toUpperCase()]), ...pages];
}

interface Choice {
  label: StringKey;
  choices: Choices;
  /** Nothing where the setting does not apply to this file. */
  current: string | undefined;
  changeFor(value: string): Settings;
}

function renderChoice(view: View, { label, choices, current, changeFor }: Choice): unknown {
  if (current === undefined || choices.length < 2) return nothing;
  const choose = ({ target }: Event): void =>
    view.onChange(changeFor((target as HTMLSelectElement).value));
  const options = choices.map(
    ([value, words]) =>
      html`<option value=${value} .selected=${live(value === current)}>${words}</option>`,
  );
  return html`<label part="import-setting" class="setting">
    ${view.speaker.say(label)}
    <select part="select" @change=${choose}>
      ${options}
    </select>
  </label>`;
}

export const renderSheets = (view: View): unknown =>
  renderChoice(view, {
    label: 'table.sheet',
    choices: (view.result.sheets ?? []).map((name) => [name, name]),
    current: view.settings.sheet ?? view.result.sheet,
    // Another sheet has other columns.
    changeFor: (sheet) => ({ sheet, columns: undefined, header: undefined }),
  });

export function renderSettings(view: View): TemplateResult {
  const { result, settings, speaker, onChange } = view;
  // A setting shows what was chosen at once, while the file is still being read with it.
  const current = { encoding: result.encoding, ...result.guesses, ...settings };
  const choices: Choice[] = [
    {
      label: 'table.encoding',
      choices: result.encoding ? encodingsIn(speaker.locale, result.encoding) : [],
      current: current.encoding,
      changeFor: (encoding) => ({ encoding }),
    },
    {
      label: 'table.decimal',
      choices: DECIMAL_MARKS,
      current: current.decimal,
      changeFor: (decimal) => ({ decimal }) as Settings,
    },
    {
      label: 'table.dateOrder',
      choices: DATE_ORDERS,
      current: current.dateOrder,
      changeFor: (dateOrder) => ({ dateOrder }) as Settings,
    },
  ];
  const switchHeader = ({ target }: Event): void =>
    onChange({ header: (target as HTMLInputElement).checked });
  const box = html`<input
    part="choice-input"
    type="checkbox"
    .checked=${live(settings.header ?? result.hasHeader)}
    @change=${switchHeader}
  />`;
  return html`<div part="import-settings" class="settings">
    <div class="choices"><label part="choice">${box}${speaker.say('table.hasHeader')}</label></div>
    ${choices.map((choice) => renderChoice(view, choice))}
  </div>`;
}
