// The shipped themes, for the view in which a form is tried and for an exported page.
import { themes } from '../loaders.js';
import { capitalize, type Say } from '../words.js';

export function themeChoices(say: Say): [value: string, label: string][] {
  const names = Object.keys(themes.module?.THEMES ?? {});
  const labelOf = (name: string): string => (name === 'govuk' ? 'GOV.UK' : capitalize(name, 'en'));
  return [
    ['', say('inspector.standard')],
    ...names.map((name): [string, string] => [name, labelOf(name)]),
  ];
}
