export { siteOf } from '../phone/formloom.mjs';
