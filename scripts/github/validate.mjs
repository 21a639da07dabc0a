// Gives workflows and actions to GitHub's own validator. Of a page of the manual it takes each block of YAML that uses an action.
import { validate } from '@actions/languageservice';
import { readFileSync } from 'node:fs';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse } from 'yaml';

const ACTION = '.github/actions/verify/action.yml';

// Knowing our action, it also finds an input that the action has not.
const actionsMetadataProvider = {
  fetchActionMetadata: async used => (used.name === 'ergobench' ? parse(readFileSync(ACTION, 'utf8')) : { name: used.name, description: '' }),
};

// The validator remembers each document by its address, so every text gets a new one.
let documents = 0;

async function faultsOf(text, isAnAction) {
  const place = isAnAction ? ACTION : '.github/workflows/checked.yml';
  const found = await validate(TextDocument.create(`file:///${documents++}/${place}`, 'yaml', 1, text), { actionsMetadataProvider });
  return found.map(fault => `${fault.range.start.line + 1}: ${fault.message}`);
}

function textsIn(file) {
  const text = readFileSync(file, 'utf8');
  return file.endsWith('.md') ? [...text.matchAll(/```yaml\n(.*?)```/gs)].map(block => block[1]).filter(block => block.includes('uses:')) : [text];
}

async function main() {
  const wrong = 'on: push\njobs: {a: {runs-on: x, steps: [{uses: o/ergobench/.github/actions/verify@v1, with: {studys: a}}]}}';
  if ((await faultsOf(wrong, false)).length === 0 || (await faultsOf('name: a\ndescription: a\nruns: {using: composite, steps: [{run: a}]}', true)).length === 0) {
    throw new Error('The validator passes a workflow or an action that is wrong.');
  }
  let count = 0;
  for (const file of process.argv.slice(2)) {
    for (const text of textsIn(file)) {
      count++;
      for (const fault of await faultsOf(text, file === ACTION)) {
        console.error(`${file}: line ${fault}`);
        process.exitCode = 1;
      }
    }
  }
  console.log(`GitHub's validator has read ${count} workflows and actions.`);
}

main();
