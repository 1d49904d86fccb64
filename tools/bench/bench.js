// Measures Ballast beside its peers. Name some of the parts to run only those.
import { cpus } from 'node:os';
import { industry } from './industry.js';
import { planning } from './planning.js';
import { pricing } from './pricing.js';
import { reading } from './reading.js';
import { serving } from './serving.js';
import { stalls } from './stalls.js';
import { statement } from './statement.js';
import { trading } from './trading.js';

const PARTS = { reading, statement, trading, planning, pricing, serving, stalls, industry };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!names.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}. A ratio is Ballast's time over its peer's.`,
);
for (const name of names) await PARTS[name]();
