import { InputError, type Notice, quoted } from '@ballast/core';
import type * as z from 'zod';
import { DocumentReader } from '../document-reader';
import type { FileSource } from '../files';
import { readDocument } from '../read-document';
import { isFilingDocument } from '../read-filing';
import { type Plan, PLAN_LISTS, planSchema } from './plan.schema';
import { readTransitions } from './read-transitions';
import { type Scenario, scenarioSchema, SHOCK_LISTS } from './scenario.schema';

const MAX_ROWS = { shocks: 500, plan: 2000 };

/** A document's content, with its place on each row of its lists. */
async function readPlaced(
  file: string,
  files: FileSource,
  schema: z.ZodType<Record<string, unknown>>,
  lists: readonly string[],
  maxRows: number,
  warnings: Notice[],
) {
  const document = await readDocument(file, await files.read(file), warnings);
  const reader = new DocumentReader(
    { ...document, content: document.content ?? {} },
    { files, firstYear: 2000 },
    warnings,
  );
  const stated: Record<string, unknown> = await reader.read(schema);
  reader.faults.throwIfAny();
  for (const list of lists) {
    const rows = stated[list] as object[] | undefined;
    if (rows) stated[list] = rows.map((row, at) => ({ ...row, place: reader.placeOf([list, at]) }));
    if (rows && rows.length > maxRows) reader.fault([list], 'TOO_LARGE', `This may have up to ${maxRows} rows.`);
  }
  return { stated, reader };
}

/** A file that a document names. If it cannot be read, the fault is on that line. */
async function bytesNamed(
  path: string,
  files: FileSource,
  reader: DocumentReader,
  at: (string | number)[],
): Promise<Buffer> {
  try {
    return await files.read(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map(({ code, message }) => ({
        code,
        message: `${quoted(path)}: ${message}`,
        ...reader.placeOf(at),
      })),
    );
  }
}

const countGiven = (...values: readonly unknown[]): number => values.filter((value) => value !== undefined).length;

/** Reads a scenario, and any matrix that it names. Throws an `InputError` with all the faults found. */
export async function readScenario(file: string, files: FileSource, warnings: Notice[] = []): Promise<Scenario> {
  const { stated, reader } = await readPlaced(file, files, scenarioSchema, SHOCK_LISTS, MAX_ROWS.shocks, warnings);
  const { migration: given, ...scenario } = stated as z.infer<typeof scenarioSchema>;
  const fault = (path: (string | number)[], message: string): void => reader.fault(path, 'INVALID_VALUE', message);
  if (scenario.id !== undefined && !/^[\w-]{1,64}$/.test(scenario.id))
    fault(['id'], 'An id has up to 64 letters, digits, hyphens and underscores.');
  scenario.downgrade?.forEach(
    ({ notches }, at) => notches === '0' && fault(['downgrade', at, 'notches'], 'This must not be 0.'),
  );
  scenario.inputs?.forEach(({ value, add, percent }, at) => {
    if (countGiven(value, add, percent) !== 1) fault(['inputs', at], 'Give one of value, add and percent.');
  });
  if (given?.correlationPercent && !given.percentile)
    fault(['migration', 'correlationPercent'], 'This has no effect without a percentile.');
  reader.faults.throwIfAny();
  if (!given) return scenario;

  const { matrix, ...migration } = given;
  const path = matrix && files.beside(file, matrix);
  const transitions = path
    ? await readTransitions(path, await bytesNamed(path, files, reader, ['migration', 'matrix']), warnings)
    : undefined;
  return { ...scenario, migration: { ...migration, transitions } };
}

function checkPlan({ keep = [], limits = [], sell = [], turnover }: Plan, reader: DocumentReader): void {
  const fault = (path: (string | number)[], message: string): void => reader.fault(path, 'INVALID_VALUE', message);
  keep.forEach(
    ({ atLeast, atMost }, at) => countGiven(atLeast, atMost) || fault(['keep', at], 'Give atLeast or atMost.'),
  );
  limits.forEach(({ atLeast, atMost, atLeastPercent, atMostPercent, each }, at) => {
    if (!countGiven(atLeast, atMost, atLeastPercent, atMostPercent))
      fault(['limits', at], 'Give atMost or atLeast, in dollars or as a percent.');
    else if (each && countGiven(atLeast, atLeastPercent))
      fault(['limits', at], 'A limit on each issuer or class can only be an upper one.');
  });
  sell.forEach(
    ({ atMarket, lossPercent }, at) =>
      atMarket && lossPercent && fault(['sell', at], 'Give atMarket or a lossPercent, not both.'),
  );
  if (turnover && !countGiven(turnover.atMost, turnover.atMostPercent))
    fault(['turnover'], 'Give atMost or atMostPercent.');
}

/** Reads a plan, and the scenarios that it names by their paths. `named` finds the others. */
export async function readPlan(
  file: string,
  files: FileSource,
  named: (id: string) => Scenario | undefined,
  warnings: Notice[] = [],
): Promise<Plan> {
  const { stated, reader } = await readPlaced(file, files, planSchema, PLAN_LISTS, MAX_ROWS.plan, warnings);
  const plan = stated as Plan;
  checkPlan(plan, reader);
  const keep = [];
  for (const [at, row] of (plan.keep ?? []).entries()) {
    const { scenario } = row;
    const isPath = scenario !== undefined && isFilingDocument(scenario);
    if (isPath) await bytesNamed(files.beside(file, scenario), files, reader, ['keep', at, 'scenario']);
    const under = isPath ? await readScenario(files.beside(file, scenario), files, warnings) : named(scenario ?? '');
    if (scenario !== undefined && !under)
      reader.fault(['keep', at, 'scenario'], 'UNKNOWN_SCENARIO', `There is no scenario ${quoted(scenario)}.`);
    keep.push({ ...row, under });
  }
  reader.faults.throwIfAny();
  return { ...plan, keep, turnover: plan.turnover && { ...plan.turnover, place: reader.placeOf(['turnover']) } };
}
