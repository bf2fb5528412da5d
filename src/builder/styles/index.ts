// The builder's styles. They take their values from the same tokens as a form's.
import { common } from '../../theme/common.js';
import { codeStyles } from './code.js';
import { controlStyles } from './controls.js';
import { dialogStyles } from './dialogs.js';
import { frameStyles } from './frame.js';
import { inspectorStyles } from './inspector.js';
import { sideStyles } from './side.js';
import { viewStyles } from './views.js';

export const styles = [
  common,
  controlStyles,
  frameStyles,
  sideStyles,
  inspectorStyles,
  viewStyles,
  codeStyles,
  dialogStyles,
];
