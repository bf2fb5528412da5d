import { css, unsafeCSS, type CSSResult } from 'lit';

/** Each use carries its default, so a token can be set on any ancestor and nothing has to be loaded. */
const token = (name: string, fallback: string | CSSResult): CSSResult => unsafeCSS(`var(--form-${name}, ${fallback})`);

export const accent = token('accent', 'light-dark(#2f54d1, #9db2ff)');
export const onAccent = token('on-accent', 'light-dark(#fff, #10152b)');
export const text = token('text', 'light-dark(#1b1e27, #eceef4)');
export const muted = token('muted', 'light-dark(#575d6e, #aab0c0)');
export const border = token('border', 'light-dark(#82889a, #7b8294)');
export const divider = token('divider', 'light-dark(#dcdfe7, #383c48)');
export const surface = token('surface', 'light-dark(#fff, #1b1d24)');
export const subtle = token('subtle', 'light-dark(#f3f4f8, #262932)');
export const error = token('error', 'light-dark(#b8202e, #ff9a9f)');
export const warning = token('warning', 'light-dark(#855400, #f0c068)');
export const focus = token('focus', accent);
export const radius = token('radius', '0.5rem');
export const borderWidth = token('border-width', '1px');
export const controlHeight = token('control-height', '2.75rem');
export const labelWeight = token('label-weight', '600');
export const labelWidth = token('label-width', '12rem');
export const collapseWidth = token('collapse-width', '30rem');
export const tableHeight = token('table-height', '28rem');
export const shadow = token('shadow', '0 0.5rem 1.5rem #0003');
export const unit = token('space', '0.25rem');

/** A number of steps on the one spacing scale. */
export const space = (steps: number): CSSResult => css`calc(${unit} * ${steps})`;
