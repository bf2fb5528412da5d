// Draws the tokens of a draft as boxes to type in, with pickers for the colours.
import { html, nothing, render } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { hexOf, sidesOf } from './values.js';

const GROUPS = { colour: 'Colours', size: 'Sizes', other: 'Other' };

function picker(draft, name, scheme) {
  const sides = sidesOf(draft.value(name));
  const colour = draft.resolve(sides[scheme]);
  const pick = ({ target }) => {
    const { light, dark } = { ...sides, [scheme]: target.value };
    // The side that was not picked may name another token, which is itself a pair.
    const sideOf = (value, side) => sidesOf(draft.resolve(value))[side];
    draft.enter(name, `light-dark(${sideOf(light, 'light')}, ${sideOf(dark, 'dark')})`);
  };
  return html`<label class="swatch">
    <input
      type="color"
      aria-label="${name}, ${scheme}"
      .value=${guard(colour, () => hexOf(colour, scheme))}
      @input=${pick}
    />
    ${scheme}
  </label>`;
}

function row(draft, token, isChanged) {
  const { name, description, kind } = token;
  const enter = ({ currentTarget }) => draft.enter(name, currentTarget.value ?? '');
  const reset = ({ target }) => {
    target.closest('.token').querySelector('form-field-text').focus();
    draft.reset(name);
  };
  return html`<div class="token ${isChanged ? 'changed' : ''}" data-name=${name}>
    <form-field-text
      label=${name}
      hint=${description?.replaceAll('`', '') ?? nothing}
      placeholder=${draft.base(name)}
      spellcheck="false"
      autocapitalize="none"
      .value=${draft.text(name)}
      @input=${enter}
    ></form-field-text>
    ${kind === 'colour' ? ['light', 'dark'].map((scheme) => picker(draft, name, scheme)) : nothing}
    <button type="button" aria-label="Reset ${name}" ?hidden=${!isChanged} @click=${reset}>
      Reset
    </button>
  </div>`;
}

/** Keeps the list of a draft's tokens drawn in `host`. */
export function showTokens(draft, host) {
  let filter = '';

  const draw = () => {
    const changed = new Set(draft.changes.map(({ name }) => name));
    const shown = draft.tokens.filter(({ name, description }) =>
      `${name} ${description}`.toLowerCase().includes(filter),
    );
    const group = ([kind, title]) => {
      const tokens = shown.filter((token) => token.kind === kind);
      const rows = repeat(
        tokens,
        ({ name }) => name,
        (token) => row(draft, token, changed.has(token.name)),
      );
      return tokens.length
        ? html`<fieldset>
            <legend>${title}</legend>
            ${rows}
          </fieldset>`
        : nothing;
    };
    const list = html`
      <div class="tools">
        <form-field-text label="Find a token" input="search" @input=${find}></form-field-text>
        <button type="button" @click=${() => draft.reset()}>Reset all</button>
      </div>
      <div class="tokens">
        ${Object.entries(GROUPS).map(group)}
        <p role="status">${shown.length ? '' : 'No token has those words.'}</p>
      </div>
      <p class="count">
        ${changed.size} of ${draft.tokens.length} changed <a href="#your-css">Get the CSS</a>
      </p>
    `;
    render(list, host);
    for (const token of shown) {
      const box = host.querySelector(`[data-name="${token.name}"] form-field-text`);
      box.setCustomValidity(draft.problem(token));
    }
  };

  function find({ currentTarget }) {
    filter = (currentTarget.value ?? '').trim().toLowerCase();
    draw();
  }

  draft.addEventListener('change', draw);
  draw();
}
