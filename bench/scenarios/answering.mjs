// Usage: node scenarios/answering.mjs <lib> questions <size>
import { check, median, sample, time } from './measure.mjs';
import { answerTo, longForm } from './questions.mjs';
import { report } from './report.mjs';

const [lib, , size] = process.argv.slice(2);
const { definitionOf, isValid } = await import(`../adapters/answering/${lib}.mjs`);
const questions = longForm(Number(size));
const definition = definitionOf(questions);
const answers = questions.map((question) => [question.key, answerTo(question)]);

/** Loads the definition, gives each answer in turn, and validates. */
const run = () => time(async () => check(await isValid(definition, answers), 'the answers pass'));

const firstMs = await run();
report({ firstMs, warmMs: median(await sample({ count: 20, budgetMs: 5000, atLeast: 3 }, run)) });
check(!(await isValid(definition, answers.slice(0, -1))), 'a missing answer fails');
