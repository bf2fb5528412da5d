// The styles of the blocks of Markdown.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const blockStyles = css`
  .prose {
    overflow-wrap: anywhere;
  }
  .prose :is(p, ul, ol, blockquote, pre, table, hr) {
    margin: 0 0 ${t.space(3)};
  }
  .prose :is(ul, ol) {
    padding-inline-start: ${t.space(6)};
  }
  .prose li :is(ul, ol) {
    margin: 0;
  }
  .prose li + li {
    margin-top: ${t.space(1)};
  }
  [part~='heading'] {
    margin: ${t.space(5)} 0 ${t.space(2)};
    font-size: ${t.sectionTitleSize};
    font-weight: ${t.titleWeight};
    line-height: 1.25;
  }
  [part~='subheading'] {
    margin-top: ${t.space(4)};
    font-size: inherit;
  }
  blockquote {
    padding-inline-start: ${t.space(4)};
    border-inline-start: 3px solid ${t.divider};
  }
  pre {
    padding: ${t.space(3)};
    border-radius: ${t.radius};
    background: ${t.subtle};
    white-space: pre-wrap;
  }
  hr {
    border: 0;
    border-top: 1px solid ${t.divider};
  }
  table {
    border-collapse: collapse;
  }
  [part~='text-cell'] {
    padding: ${t.space(2)} ${t.space(3)};
    border-bottom: 1px solid ${t.divider};
    text-align: start;
    vertical-align: top;
  }
  [part~='text-cell'].center {
    text-align: center;
  }
  [part~='text-cell'].right {
    text-align: end;
  }
  .prose > [part]:first-child {
    margin-top: 0;
  }
  .prose :is(p, ul, ol, blockquote, pre, table):last-child {
    margin-bottom: 0;
  }
`;
