// The tags that importing `formloom` does not define.
import { lateTags } from '../../scripts/generate/element-list.mjs';

export const LATE_TAGS = lateTags();

/** The start of a script that defines every tag. */
export const IMPORT_ALL = ['formloom', ...LATE_TAGS.map((tag) => `formloom/elements/${tag}.js`)]
  .map((name) => `import '${name}';`)
  .join(' ');
