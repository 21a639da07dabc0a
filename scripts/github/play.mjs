// Plays the steps of a composite action in the working folder, with GitHub's own evaluator for their expressions.
// The arguments are its action.yml, and inputs such as studies=a.yaml. REF, SERVER and JOB_INDEX stand for GitHub's contexts.
// The folders CACHE and ARTIFACTS stand for its storage, and the JDK in JDK for the one that it would install.
import { Evaluator, Lexer, Parser, data } from '@actions/expressions';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';

const [file, ...typed] = process.argv.slice(2);
const action = parse(readFileSync(file, 'utf8'));
const given = Object.fromEntries(typed.map(each => each.split(/=(.*)/s)));
const { REF, SERVER, JOB_INDEX, CACHE, ARTIFACTS, JDK, RUNNER_TEMP } = process.env;
const context = {
  inputs: Object.fromEntries(Object.entries(action.inputs).map(([name, input]) => [name, given[name] ?? input.default])),
  github: { action_ref: REF, action_repository: 'owner/ergobench', server_url: SERVER },
  strategy: { 'job-total': JOB_INDEX ? 9 : 1, 'job-index': Number(JOB_INDEX ?? 0) },
  runner: { temp: RUNNER_TEMP },
  steps: {},
};

function evaluate(expression) {
  const always = { name: 'always', minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(true) };
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(context), [always]).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(context), data.reviver), new Map([['always', always]])).evaluate().coerceString();
}

function filledIn(mapping) {
  const fill = text => String(text).replace(/\$\{\{(.*?)\}\}/g, (_, expression) => evaluate(expression));
  return Object.fromEntries(Object.entries(mapping ?? {}).map(([key, text]) => [key, fill(text)]));
}

const STAND_INS = {
  'actions/setup-java': () => ({ path: JDK }),
  'actions/cache/restore': ({ key, path }) => (existsSync(join(CACHE, key)) ? (copy(join(CACHE, key), path), { 'cache-hit': 'true' }) : {}),
  'actions/cache/save': ({ key, path }) => copy(path, join(CACHE, key)),
  'actions/upload-artifact': ({ name, path }) => copy(path, join(ARTIFACTS, name)),
};

// As on GitHub, a name can be stored only once.
function copy(from, to) {
  mkdirSync(to);
  cpSync(from, to, { recursive: true });
  return {};
}

function run(step) {
  const outputs = join(RUNNER_TEMP, 'outputs');
  writeFileSync(outputs, '');
  const env = { ...process.env, GITHUB_ACTIONS: 'true', GITHUB_ACTION_PATH: dirname(file), GITHUB_OUTPUT: outputs, ...filledIn(step.env) };
  process.exitCode = spawnSync('bash', ['-eo', 'pipefail', '-c', step.run], { env, stdio: 'inherit' }).status || process.exitCode;
  return Object.fromEntries(readFileSync(outputs, 'utf8').split('\n').map(line => line.split(/=(.*)/)));
}

for (const step of action.runs.steps) {
  const condition = step.if ?? 'true';
  if ((!process.exitCode || condition.includes('always()')) && evaluate(condition) === 'true') {
    context.steps[step.id] = { outputs: step.run ? run(step) : STAND_INS[step.uses.split('@')[0]](filledIn(step.with)) };
  }
}
