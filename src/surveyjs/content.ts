// The parts of a survey that ask nothing: blocks of HTML, images, and descriptions with paragraphs.
import type { NodeSpec } from '../engine/definition/spec.js';
import { localize, type Text } from '../i18n/catalogue.js';
import type { Values } from '../support/data.js';
import { addPlace, type Place, type Survey } from './model.js';
import type { Source } from './source.js';
import { escapeInline } from './text/escape.js';
import { htmlToPassages, oneLine } from './text/html.js';
import { textIn, toAddress, type Writer } from './text/inline.js';
import { mapText, readText } from './text/languages.js';
import { toMarkdown, writerFor } from './text/wording.js';

/** Gives the properties of each block of content that an element becomes. */
type Write = (writer: Writer) => Values[];

/** Translations may differ in their parts, so only text in one language is split at `<details>`. */
export const fromHtml =
  (survey: Survey, html: Text = ''): Write =>
  (writer) => {
    if (typeof html !== 'string') return [{ text: toMarkdown(html, writer) }];
    return htmlToPassages(html, writer).map(({ text, summary }) => {
      if (!summary) return { text };
      const words = summary.map(textIn).join('').replace(/\s+/g, ' ').trim();
      return { look: 'details', label: survey.hasMarkup ? oneLine(summary, writer) : words, text };
    });
  };

function image(survey: Survey, source: Source): Write {
  const address = readText(survey, source, 'imageLink');
  const text = readText(survey, source, 'altText') ?? readText(survey, source, 'title');
  const mode = source.text('contentMode');
  const draw = (one: string, writer: Writer): string => {
    const isVideo = mode === 'video' || mode === 'youtube' || /youtu\.?be|\.(mp4|webm)$/i.test(one);
    if (isVideo) source.report('its video is a link here');
    const words = localize(text, survey.locale) || (isVideo ? one : '');
    const shown = writer.fill(words.replace(/\s+/g, ' '), escapeInline);
    return `${isVideo ? '' : '!'}[${shown}](${toAddress(one, writer)})`;
  };
  return (writer) => (address ? [{ text: mapText(address, (one) => draw(one, writer)) }] : []);
}

export const CONTENT: Readonly<Record<string, (survey: Survey, source: Source) => Write>> = {
  html: (survey, source) => fromHtml(survey, readText(survey, source, 'html')),
  image,
};

/** It holds nothing, but is shown and hidden as a place is. */
export function addContent(survey: Survey, source: Source, write: Write, parent: Place): Place {
  const node: NodeSpec = { type: 'content' };
  parent.children.push(node);
  const place = addPlace(survey, parent, node);
  survey.jobs.texts.push(() => {
    const blocks = write(writerFor(survey, source, { node, place: parent }));
    if (blocks.length === 1) Object.assign(node, blocks[0], { children: undefined });
    else node.type = 'section';
    if (blocks.length > 1) {
      place.children.push(...blocks.map((one) => ({ type: 'content', ...one })));
    }
  });
  return place;
}

/** Whether a description has more than a hint can show. */
export const hasBlocks = (text: Text | undefined): boolean =>
  /<(ul|ol|table|details|h\d)\b|<\/p>\s*<p\b/i.test(
    JSON.stringify(text ?? '').replaceAll('\\n', ''),
  );
