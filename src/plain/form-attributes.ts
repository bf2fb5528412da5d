// The attributes of the plain `<form>`. A framework's binding writes them itself, on both sides.
import { PLAIN_FORM } from './names.js';

export const formAttributesOf = (action: string | undefined, hasFiles: boolean) => ({
  [PLAIN_FORM]: '',
  'data-tag': 'form-root',
  method: 'post',
  action: action || undefined,
  enctype: hasFiles ? 'multipart/form-data' : undefined,
});
