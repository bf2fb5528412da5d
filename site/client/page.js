// The script of every page.
import './copy.js';
import './place.js';
import './search.js';
import './switches.js';
