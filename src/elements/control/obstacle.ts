// What is shown in place of a control that cannot be drawn: while its field loads, after a failure,
// or where the value is of the wrong type.
import type { TemplateResult } from 'lit';
import type { Field, Issue } from '../../engine/index.js';
import { describe, isMissing } from '../../support/data.js';
import { renderException, renderLoading } from '../shared/notices.js';
import { say } from '../shared/strings.js';

/** How many characters of a value of the wrong type are shown. */
const EXCERPT_LENGTH = 80;

export interface ObstacleOptions {
  /** Why the control's code, or its own work, has failed. */
  failure: unknown;
  /** Whether the control is in a table's cell or a list's row. */
  isBare: boolean;
  isUsableWhileLoading: boolean;
  onRetry(): unknown;
  onClear(): unknown;
}

/** Any value in words, with no knowledge of its type. */
export function describeValue(value: unknown): string {
  if (isMissing(value)) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/**
 * Whether an issue is shown in place of the control, and so not under it. In a table's cell, a
 * value of the wrong type is simply there to be typed over.
 */
export function isObstacle(field: Field, { code }: Issue, isBare: boolean): boolean {
  if (code === 'wrongType') return !isBare;
  return code === 'ruleFailed' && field.state === 'error';
}

/** Gives nothing where the control can be drawn. */
export function renderObstacleOf(
  field: Field,
  options: ObstacleOptions,
): TemplateResult | undefined {
  const { state } = field;
  const { locale } = field.form;
  if (options.failure || state === 'error') {
    const cause = describe(options.failure ?? field.error);
    const retry = { label: say('ui.retry', locale), run: options.onRetry };
    return renderException(say('ui.failed', locale, { cause }), retry);
  }
  if (state !== 'ready' && !options.isUsableWhileLoading) {
    return renderLoading(say('ui.loading', locale));
  }
  if (!field.errorCount) return undefined;
  const obstacle = field.issues.find((issue) => isObstacle(field, issue, options.isBare));
  if (!obstacle) return undefined;
  const excerpt = describeValue(field.plainValue).slice(0, EXCERPT_LENGTH);
  const clear = { label: say('ui.clearAndRetry', locale), run: options.onClear };
  return renderException(`${obstacle.message}: ${excerpt}`, field.readonly ? undefined : clear);
}
