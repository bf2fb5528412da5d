// The suites run in one process, so that they share one install of the packed package and one
// browser.
import './install.mjs';
import './strict-page.mjs';
import './real-browser.mjs';
import './sending.mjs';
import './history.mjs';
import './server.mjs';
import './docs.mjs';
import './demo.mjs';
