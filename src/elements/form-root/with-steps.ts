// Gives the root its step bar at once, for a page that loads all the elements and should not wait
// for one more file.
import { paging } from './loaders.js';
import * as steps from './steps.js';

paging.module = steps;
