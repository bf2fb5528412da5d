// Questions that are answered with a file or a signature.
import { own } from '../../support/data.js';
import { quote } from '../problems.js';
import { assign, type Convert } from './question.js';

const CATEGORIES = {
  image: 'image/*',
  video: 'video/*',
  audio: 'audio/*',
  document: '.pdf,.doc,.docx,.xls,.xlsx,.ppt,.pptx,.txt,.rtf,.odt,.ods,.odp,.csv',
  archive: '.zip,.rar,.7z,.tar,.gz',
  custom: '',
};

export const file: Convert = ({ source, field }) => {
  const categories = source
    .list('acceptedCategories')
    .map((name) => own(CATEGORIES, `${name}`) ?? name);
  const kinds = `${categories},${source.text('acceptedTypes') ?? ''}`.match(/[^\s,;]+/g) ?? [];
  const accepted = kinds.filter((kind) => /^\.|\//.test(kind));
  for (const kind of kinds) {
    if (!accepted.includes(kind)) {
      source.report(`${quote(kind)} is no kind of file, and is left out`);
    }
  }
  const multiple = source.flag('allowMultiple') || undefined;
  const maxItems = source.limit('maxFiles');
  assign(field.node, {
    type: 'file',
    accept: accepted.join(',') || undefined,
    maxSize: source.limit('maxSize'),
    multiple,
    maxItems: multiple && maxItems,
  });
  source.flag('storeDataAsText');
  source.flag('waitForUpload');
  source.report(
    'a new file is sent as a file, or through "upload", and not as text in the answers',
  );
};

export const signature: Convert = ({ source, field }) => {
  field.node.type = 'signature';
  for (const name of ['storeDataAsText', 'waitForUpload', 'dataFormat']) source.any(name);
  source.report('a signature is a PNG file in an array here, and a stored data URL does not load');
};
