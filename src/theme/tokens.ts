// The design tokens. The reference is generated from this file, so each keeps a one-line comment.
import { css, unsafeCSS, type CSSResult } from 'lit';

/** Each use carries its default, so a token can be set on any ancestor and nothing has to be loaded. */
const token = (name: string, fallback: string | CSSResult): CSSResult =>
  unsafeCSS(`var(--form-${name}, ${fallback})`);

/** Buttons, ticks, links and the current step. */
export const accent = token('accent', 'light-dark(#2f54d1, #9db2ff)');
/** Text and icons on the accent. */
export const onAccent = token('on-accent', 'light-dark(#fff, #10152b)');
/** Text inside controls and popups. */
export const text = token('text', 'light-dark(#1b1e27, #eceef4)');
/** Hints and placeholders. */
export const muted = token('muted', 'light-dark(#575d6e, #aab0c0)');
/** The edge of a control. */
export const border = token('border', 'light-dark(#82889a, #7b8294)');
/** Lines between things. */
export const divider = token('divider', 'light-dark(#dcdfe7, #383c48)');
/** The background of controls and popups. */
export const surface = token('surface', 'light-dark(#fff, #1b1d24)');
/** The background of headers, chips and disabled controls. */
export const subtle = token('subtle', 'light-dark(#f3f4f8, #262932)');
/** Errors. */
export const error = token('error', 'light-dark(#b8202e, #ff9a9f)');
/** Warnings. */
export const warning = token('warning', 'light-dark(#855400, #f0c068)');
/** The focus ring. */
export const focus = token('focus', accent);
/** Every corner. */
export const radius = token('radius', '0.5rem');
/** The width of a control's edge. */
export const borderWidth = token('border-width', '1px');
/** The height of a one-line control and of a button. */
export const controlHeight = token('control-height', '2.75rem');
/** The font weight of labels. */
export const labelWeight = token('label-weight', '600');
/** The width of labels in the horizontal layout. */
export const labelWidth = token('label-width', '12rem');
/** The width below which columns and side labels stack. */
export const collapseWidth = token('collapse-width', '30rem');
/** The greatest height of a table's grid. */
export const tableHeight = token('table-height', '28rem');
/** The shadow of a popup. */
export const shadow = token('shadow', '0 0.5rem 1.5rem #0003');
/** The step of the spacing scale. */
export const unit = token('space', '0.25rem');

/** A number of steps on the one spacing scale. */
export const space = (steps: number): CSSResult => css`calc(${unit} * ${steps})`;

// The rest are finer. Each falls back on those above, so a brand sets only those where it differs.

/** The font size of labels. */
export const labelSize = token('label-size', '1em');
/** The colour of labels. */
export const labelText = token('label-text', 'currentColor');
/** The font size of hints and counters. */
export const hintSize = token('hint-size', '0.875em');
/** The font size of errors and warnings. */
export const errorSize = token('error-size', hintSize);
/** The font size of a form's title. */
export const titleSize = token('title-size', '1.625em');
/** The font size of the title of a page and of the review. */
export const pageTitleSize = token('page-title-size', '1.375em');
/** The font size of the title of a section, a group, a list and a table. */
export const sectionTitleSize = token('section-title-size', '1.0625em');
/** The font weight of titles. */
export const titleWeight = token('title-weight', labelWeight);

/** The gap between fields. */
export const fieldGap = token('field-gap', space(5));
/** The gap between a field's label, input, hint and error. */
export const labelGap = token('label-gap', space(1.5));

/** The space at each side of the text in an input. */
export const inputPadding = token('input-padding', space(3));
/** The background of an input, a checkbox and a radio button. */
export const inputBackground = token('input-background', surface);
/** The corners of an input. */
export const inputRadius = token('input-radius', radius);
/** The colour of placeholders. */
export const placeholder = token('placeholder', muted);

/** The edge of an input under the pointer. */
export const hoverBorder = token('hover-border', border);
/** The background of a button, an option or a day under the pointer. */
export const hoverBackground = token('hover-background', subtle);
/** The edge of an input that has focus. */
export const focusBorder = token('focus-border', border);
/** The width of the focus ring. */
export const focusWidth = token('focus-width', '2px');
/** The gap between the focus ring and what it is around. */
export const focusOffset = token('focus-offset', '1px');
/** The edge of an input that shows an error. */
export const invalidBorder = token('invalid-border', error);
/** How much thicker the edge of an input is while it shows an error. */
export const invalidWidth = token('invalid-width', '1px');
/** The background of an input that shows an error. */
export const invalidBackground = token('invalid-background', inputBackground);
/** The edge of a disabled input. */
export const disabledBorder = token('disabled-border', divider);
/** The background of a disabled input. */
export const disabledBackground = token('disabled-background', subtle);
/** The text and the label of a disabled input. */
export const disabledText = token('disabled-text', muted);
/** The opacity of a disabled button, checkbox, switch or slider. */
export const disabledOpacity = token('disabled-opacity', '0.5');
/** The edge of a read-only input. */
export const readonlyBorder = token('readonly-border', divider);
/** The background of a read-only input. */
export const readonlyBackground = token('readonly-background', subtle);
/** What is ticked, switched on or chosen. */
export const selected = token('selected', accent);
/** Text and ticks on what is chosen. */
export const onSelected = token('on-selected', onAccent);

/** The height of a button. */
export const buttonHeight = token('button-height', controlHeight);
/** The space at each side of the words on a button. */
export const buttonPadding = token('button-padding', space(4));
/** The corners of a button. */
export const buttonRadius = token('button-radius', radius);
/** The font weight of a button. */
export const buttonWeight = token('button-weight', labelWeight);
/** The edge of a secondary button, such as Back. */
export const buttonBorder = token('button-border', border);
/** The background of a secondary button. */
export const buttonBackground = token('button-background', surface);
/** The words on a secondary button. */
export const buttonText = token('button-text', text);
/** The background of the primary button: Next or Submit. */
export const primaryBackground = token('primary-background', accent);
/** The words on the primary button. */
export const primaryText = token('primary-text', onAccent);
/** Links, and buttons that look like links. */
export const link = token('link', accent);

/** The size of a checkbox, a radio button, a switch and a slider's thumb. */
export const markSize = token('mark-size', '1.5rem');
/** The corners of a checkbox. */
export const markRadius = token('mark-radius', css`min(${radius}, 0.375rem)`);
/** The background of a list of options, a calendar and a dialog. */
export const popupBackground = token('popup-background', surface);
/** How long a change of state takes. */
export const motion = token('motion', '150ms');
