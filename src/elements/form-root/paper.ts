// A form of several pages prints them all. The browser does not wait for code to load then, so the
// controls of the answers on other pages are fetched beforehand. It loads with the step bar.
import type { Field, Layout } from '../../engine/index.js';
import { isMissing } from '../../support/data.js';
import { isField } from '../container/contents.js';
import { controlClassOf } from '../control/describe.js';
import { loadControl } from '../shared/late-tags.js';

/** The first row of a list stands for the rest. */
export function prepareToPrint(part: Field | Layout): void {
  if (part.hidden) return;
  if (isField(part)) loadControl(part.type, part.traits)?.catch(() => undefined);
  if (!isField(part) || part.traits.shape === 'group') return part.children.forEach(prepareToPrint);
  const isList = part.traits.shape === 'list';
  if (isList ? !part.rowIds.length : isMissing(part.plainValue)) return;
  // The control asks again when it is drawn, and shows a failure then.
  controlClassOf(part.type)
    .prepare(part)
    ?.catch(() => undefined);
  if (isList) prepareToPrint(part.form.field(`${part.path}/0`));
}
