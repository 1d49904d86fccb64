import {
  constant,
  difference,
  type Figure,
  line,
  max,
  percentInput,
  product,
  quotient,
  ranked,
  section,
  sum,
} from '@ballast/core';
import type { Context } from '../context';
import { amountAt, isGiven, requiredSection } from '../inputs';
import { exposureLine, pageTotal, rbcOf } from '../page';
import type { NaicRules, RiskClass } from '../rules/factor-keys';
import { filingPath } from '../schema/paths';

export const SCENARIO_SETS = [12, 50];
export const RISK_CLASSES: readonly RiskClass[] = ['low', 'medium', 'high'];

/** Of 50 scenarios, a weighted average of ranks 5 to 17. Of 12, the average of ranks 2 and 3, but at least half of rank 1. */
function phase1Result(rules: NaicRules, results: readonly Figure[]): Figure {
  const rank = (place: number): Figure =>
    line(`Scenario result of rank ${place}`, 'LR027 line 33', ranked(place, results));
  if (results.length === 12)
    return max(quotient(sum(rank(2), rank(3)), constant(2)), product(rank(1), rules.factor('naic.phase1.worstShare')));
  const weighted = results.map((_, index) => index + 1).filter((place) => rules.has(`naic.phase1.rank${place}`));
  // A rule set with no weights at all must not give a result of zero.
  if (!weighted.length) return product(rank(5), rules.factor('naic.phase1.rank5'));
  return sum(...weighted.map((place) => product(rank(place), rules.factor(`naic.phase1.rank${place}`))));
}

export function interestRateRiskPage(context: Context) {
  const { naic, rules, warn } = context;
  const { unqualifiedOpinion, scenarios, testedReserves, afterTestingPercent } = naic.interestRateRisk ?? {};
  const given = requiredSection(context, 'interestRateRisk');
  const factorOf = (riskClass: RiskClass): Figure =>
    rules.factor(`naic.interestRate.${riskClass}${unqualifiedOpinion ? '.unqualified' : ''}`);
  const charge = (riskClass: RiskClass, label: string) =>
    exposureLine(label, 'LR027 line 32', given(`interestRateRisk.reserves.${riskClass}`, label), (amount) =>
      product(amount, factorOf(riskClass)),
    );

  const classes = {
    low: charge('low', 'Low-risk reserves'),
    medium: charge('medium', 'Medium-risk reserves'),
    high: charge('high', 'High-risk reserves'),
  };
  const callableAssets = line(
    'RBC on callable and prepayable assets',
    'LR027 line 32',
    given('interestRateRisk.callableAssetsRbc', 'Callable assets'),
    { isEntered: true },
  );
  const byFactors = line(
    'Interest rate RBC by factors',
    'LR027 line 32',
    sum(rbcOf(Object.values(classes)), callableAssets),
  );

  const testedByFactors = (): Figure => {
    if (testedReserves)
      return sum(
        ...RISK_CLASSES.map((name) =>
          product(given(`interestRateRisk.testedReserves.${name}`, `Tested ${name}-risk reserves`), factorOf(name)),
        ),
      );
    warn({
      code: 'ALL_RESERVES_TESTED',
      message:
        'The C-3 scenarios are assumed to cover all the reserves. If they cover only part, give naic.interestRateRisk.testedReserves.',
    });
    return rbcOf(Object.values(classes));
  };
  const results = scenarios?.map(({ scenario }, row) =>
    amountAt(context, `interestRateRisk.scenarios.${row}.result`, `Result of scenario ${scenario ?? row + 1}`),
  );
  const result =
    results || isGiven(context, 'entered.phase1InterestRateRisk')
      ? pageTotal(
          context,
          'phase1InterestRateRisk',
          'C-3 Phase I result',
          'LR027 line 33',
          results && phase1Result(rules, results),
        )
      : undefined;
  const phase1 =
    result &&
    section({ name: 'NaicPhase1', isOptional: true }, 'C-3 Phase I, if the filing has its results', {
      result,
      replaces: line('RBC by factors on the tested reserves', 'LR027 lines 16 and 17', testedByFactors()),
      floor: line('Floor on the tested RBC', 'LR027 line 34', product(byFactors, rules.factor('naic.phase1.floor'))),
    });
  const withoutResults = (): Figure => {
    if (afterTestingPercent === undefined) return byFactors;
    const share = percentInput(
      'RBC after testing, as a share of that by factors',
      filingPath('interestRateRisk.afterTestingPercent'),
      afterTestingPercent,
    );
    return product(byFactors, max(share, rules.factor('naic.phase1.floor')));
  };
  const afterTesting = line(
    'Interest rate RBC after cash flow testing',
    'LR027 line 34',
    phase1 ? max(difference(sum(byFactors, phase1.result), phase1.replaces), phase1.floor) : withoutResults(),
  );
  const phase2 = pageTotal(context, 'phase2InterestRateRisk', 'Interest rate part of C-3 Phase II', 'LR027 line 35');

  return section('NaicInterestRateRisk', 'Interest rate and market risk (LR027)', {
    ...classes,
    phase1,
    callableAssets,
    byFactors,
    afterTesting,
    phase2,
    total: pageTotal(
      context,
      'interestRateRisk',
      'Total interest rate RBC',
      'LR027 line 36',
      sum(afterTesting, phase2),
    ),
    marketRisk: pageTotal(context, 'marketRisk', 'Market risk part of C-3 Phase II', 'LR027 line 37'),
  });
}
