import { forSurveyJs } from '../../scenarios/questions.mjs';

export const siteOf = (questions) => ({
  script: `import 'survey-core/survey-core.fontless.css';
    import { Model, settings } from 'survey-core';
    import { renderSurvey } from 'survey-js-ui';
    settings.animationEnabled = false;
    renderSurvey(new Model(${JSON.stringify(forSurveyJs(questions))}), document.querySelector('main'));`,
});
