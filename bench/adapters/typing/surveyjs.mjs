export { siteOf } from '../phone/surveyjs.mjs';
