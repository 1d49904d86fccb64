import * as analysis from '@ballast/analysis';
import { BUILT_IN_RULES, inColumns, type ListedFiling } from '@ballast/capital';
import { Decimal, type Notice, quoted, refuse, suggestion } from '@ballast/core';
import {
  diskFiles,
  type FileSource,
  isFilingDocument,
  type ReadingOf,
  readPlan,
  readScenario,
  SentFiles,
} from '@ballast/filing';
import { tradesCsv } from '@ballast/reporting';
import { errorWithAdvice, withAdvice } from './remedies';

type Reading = ReadingOf<ListedFiling>;

/** A built-in scenario's id, the path of a YAML or JSON file, or an object in that format. */
export type ScenarioChoice = string | object;

interface Rules {
  /** The id of a rule set. By default, the one in force on the filing's date. */
  readonly rules?: string;
}

export const scenarios: readonly Pick<analysis.NamedScenario, 'id' | 'name' | 'source' | 'adapted'>[] =
  analysis.BUILT_IN_SCENARIOS;

function caseOf({ filing }: Reading, { rules: id }: Rules): analysis.Case {
  return analysis.caseOf(inColumns(filing), BUILT_IN_RULES.choose(filing.asOf, id));
}

/** Decimals are text, but a script will write 3.5. */
const withNumbersAsText = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value), (_, one: unknown) =>
    typeof one === 'number' ? new Decimal(one).toFixed() : one,
  ) as T;

const documentOf = (given: string | object, name: string): [string, FileSource] =>
  typeof given === 'string'
    ? [given, diskFiles]
    : [name, new SentFiles([{ name, content: Buffer.from(JSON.stringify(given, null, 2)) }])];

async function scenarioOf(choice: ScenarioChoice, warnings: Notice[]) {
  if (typeof choice !== 'string' || isFilingDocument(choice))
    return readScenario(...documentOf(choice, 'scenario.json'), warnings);
  const ids = scenarios.map(({ id }) => id);
  return (
    analysis.builtInScenario(choice) ??
    refuse('UNKNOWN_SCENARIO', `There is no scenario ${quoted(choice)}.${suggestion(choice, ids)}`)
  );
}

async function advised<T extends { readonly warnings: readonly Notice[] }>(
  work: (warnings: Notice[]) => Promise<T>,
): Promise<T> {
  const warnings: Notice[] = [];
  try {
    const result = await work(warnings);
    return { ...result, warnings: withAdvice([...warnings, ...result.warnings]) };
  } catch (error) {
    throw errorWithAdvice(error);
  }
}

/** A filing's figures before and after a scenario, with a bridge of the first ratio unless `bridge` names a key. */
export function stress(
  reading: Reading,
  scenario: ScenarioChoice,
  options: Rules & Pick<analysis.StressQuestion, 'keys' | 'bridge'> = {},
): Promise<analysis.StressResult> {
  const { keys, bridge = true } = options;
  const isShared = typeof scenario === 'string' && !isFilingDocument(scenario);
  return advised(async (warnings) =>
    analysis.stress(caseOf(reading, options), await scenarioOf(scenario, warnings), { keys, bridge, isShared }),
  );
}

/** Filings, by any names, under several scenarios: by scenario, with the most exposed first. */
export async function stressPeers(
  peers: Readonly<Record<string, Reading>>,
  choices: readonly ScenarioChoice[] = scenarios.map(({ id }) => id),
  options: Rules & { readonly keys?: readonly string[] } = {},
): Promise<analysis.PeerStress[]> {
  const named = [];
  for (const [at, choice] of choices.entries()) {
    const scenario = await scenarioOf(choice, []);
    named.push({ ...scenario, id: scenario.id ?? (typeof choice === 'string' ? choice : String(at + 1)) });
  }
  const results = [];
  for (const [name, reading] of Object.entries(peers))
    results.push(...(await analysis.stressEach(name, caseOf(reading, options), named, options.keys ?? ['naic.ratio'])));
  return analysis.mostExposedFirst(results);
}

/** How large a scenario must be to bring a figure to a level: by default, the RBC ratio to the company action level. */
export function reverseStress(
  reading: Reading,
  scenario: ScenarioChoice,
  options: Rules & analysis.ReverseQuestion = {},
): Promise<analysis.ReverseStress> {
  return advised(async (warnings) =>
    analysis.reverseStress(caseOf(reading, options), await scenarioOf(scenario, warnings), withNumbersAsText(options)),
  );
}

/** Yield less expected default loss, over the marginal capital held at a target ratio. */
export function returnOnCapital(
  reading: Reading,
  options: Rules & analysis.ReturnQuestion = {},
): Promise<analysis.ReturnOnCapital> {
  return advised(() => analysis.returnOnCapital(caseOf(reading, options), withNumbersAsText(options)));
}

/** The trades that add the most return within a plan, which is a path or an object. `tradeList` has them as CSV. */
export function optimize(
  reading: Reading,
  plan: string | object,
  options: Rules & analysis.PlanQuestion = {},
): Promise<analysis.Optimum & { readonly tradeList: string }> {
  return advised(async (warnings) => {
    const read = await readPlan(...documentOf(plan, 'plan.json'), analysis.builtInScenario, warnings);
    const optimum = await analysis.optimize(caseOf(reading, options), read, options);
    return { ...optimum, tradeList: tradesCsv(optimum.trades) };
  });
}
