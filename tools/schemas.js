// Checks the two published schemas against the build, or rewrites them with --write.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { buildSchema } from 'graphql';

const built = (name) => execFileSync(process.execPath, ['dist/ballast.js', 'schema', name], { encoding: 'utf8' });
const git = (...args) => spawnSync('git', args, { encoding: 'utf8', maxBuffer: 2 ** 26 }).stdout ?? '';

const schemas = { 'schema.graphql': built('graphql'), 'filing.schema.json': built('filing') };
const faults = [];

for (const [file, text] of Object.entries(schemas)) {
  if (process.argv.includes('--write')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) faults.push(`${file} is out of date: run npm run schema`);
}

// Every schema that was ever committed counts as released.
const current = buildSchema(schemas['schema.graphql']);
for (const commit of git('log', '--format=%h', '--', 'schema.graphql').split('\n').filter(Boolean)) {
  const changes = await diff(buildSchema(git('show', `${commit}:schema.graphql`)), current);
  const breaking = changes.filter((change) => change.criticality.level === CriticalityLevel.Breaking);
  faults.push(...breaking.map((change) => `breaks the schema of ${commit}: ${change.message}`));
}

console.log(
  faults.join('\n') ||
    `The schemas ${process.argv.includes('--write') ? 'were rewritten' : 'are current'}, and break no earlier one.`,
);
process.exit(faults.length ? 1 : 0);
