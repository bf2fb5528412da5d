// The views of an issue, a failure and a load, which look the same in every element.
import { html, nothing, type TemplateResult } from 'lit';
import type { Issue } from '../../engine/index.js';
import { ALERT, WARNING, icon } from './icons.js';

export interface NoticeAction {
  label: string;
  run(): unknown;
}

/** Text that keeps its own direction, whichever way the page runs. */
export const isolate = (text: string): unknown => (text ? html`<bdi>${text}</bdi>` : nothing);

export const renderActions = (actions: NoticeAction[]): TemplateResult[] =>
  actions.map(
    ({ label, run }) =>
      html`<button type="button" part="button link" class="link" @click=${run}>${label}</button>`,
  );

export const renderLoading = (words: string): TemplateResult =>
  html`<div part="loading" class="notice muted">
    <slot name="loading"
      ><span part="progress" class="spinner" role="progressbar" aria-label=${words}></span
      >${words}</slot
    >
  </div>`;

export const renderException = (words: string, action?: NoticeAction): TemplateResult =>
  html`<div part="exception" class="notice failure" role="alert">
    <span part="exception-icon">${icon(ALERT)}</span
    ><span part="exception-text" class="words"><slot name="exception">${isolate(words)}</slot></span
    >${action ? renderActions([action]) : nothing}
  </div>`;

export const renderIssue = ({ severity, message }: Issue): TemplateResult =>
  severity === 'error'
    ? html`<div part="error">
        <span part="error-icon"><slot name="error-icon">${icon(ALERT)}</slot></span
        ><slot name="error">${isolate(message)}</slot>
      </div>`
    : html`<div part="warning">
        <span part="warning-icon">${icon(WARNING)}</span>${isolate(message)}
      </div>`;
