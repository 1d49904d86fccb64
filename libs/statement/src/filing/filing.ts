import type { StatedHolding } from '@ballast/book';
import { companyIdOf } from '../company-id';
import { says } from '../layout/lines';
import type { Statement } from '../statement';
import { affiliatesOf, EVEN_SPLIT } from './affiliates';
import { affiliatedBonds, ALSO_ASSUMED } from './assumptions';
import { avrOf } from './avr';
import { type Assumption, unpacked } from './draft';
import { cessionOf, payoutAnnuities } from './exposures';
import { holdingsOf } from './holdings';
import { naicOf } from './naic';
import { spLifeOf } from './sp-life';

/** What the company assumes beyond what it cedes. */
function assumedAssets(statement: Statement): StatedHolding[] {
  const net = cessionOf(statement)?.net;
  if (!net?.value.lt(0)) return [];
  const [carryingValue, statementLine] = [net.value.negated().toFixed(), net.places.join('; ')];
  return [{ assetClass: 'bond', designation: '2.A', heldAs: 'assumed', carryingValue, statementLine }];
}

function withoutRange(statement: Statement, holdings: readonly StatedHolding[]): Assumption[] {
  const { history } = statement;
  const ofAffiliates = history && says(history.captionOf('44'), 'affiliated bonds') ? history.at('44', 1) : undefined;
  return [
    ALSO_ASSUMED.opinion,
    statement.withdrawals && ALSO_ASSUMED.cededReserves,
    statement.bondTypes ? ALSO_ASSUMED.bondTypes : ALSO_ASSUMED.noBondTypes,
    holdings.some(({ assetClass }) => assetClass === 'collateralLoan') && ALSO_ASSUMED.collateralLoans,
    holdings.some(({ heldAs }) => heldAs) && ALSO_ASSUMED.assumedAssets,
    !(statement.assumed && statement.healthAssumed) && ALSO_ASSUMED.noModcoAssumed,
    affiliatesOf(statement).filter(({ company }) => company).length > 1 && EVEN_SPLIT,
    ALSO_ASSUMED.unseen,
    ALSO_ASSUMED.spLife,
    ofAffiliates?.value.gt(0) && affiliatedBonds(ofAffiliates),
  ].filter((one) => typeof one === 'object');
}

/** The inputs that would count as zero if they were merely left out. */
function unreadInputs(statement: Statement) {
  const { assets, liabilities, premiums, avrEquity, restrictedAssets } = statement;
  const parts: [part: string, read: unknown, inputs: string[]][] = [
    ['The Assets page', assets, ['naic.modco', 'naic.offBalanceSheet.deferredTaxAssets', 'naic.entered.concentration']],
    ['The Liabilities page', liabilities, ['naic.modco', 'naic.entered.marketRisk', 'naic.entered.otherHealth']],
    ['Schedule T', premiums, ['naic.entered.marketRisk', 'naic.entered.otherHealth']],
    ['The AVR equity component', avrEquity.table, ['naic.affiliates', 'naic.entered.stockConcentration']],
    [
      'The analysis of annuity reserves',
      payoutAnnuities(statement),
      ['naic.insuranceRisk.lifeContingentAnnuityReserves'],
    ],
    [
      'The interrogatory on restricted assets',
      restrictedAssets,
      [
        'naic.offBalanceSheet.pledgedAssets',
        'naic.offBalanceSheet.lentAssets',
        'spLife.otherAssets.noncontrolledAssets',
      ],
    ],
  ];
  return parts.flatMap(([part, read, inputs]) =>
    read ? [] : inputs.map((input) => ({ input, reason: `${part} of the statement could not be read.` })),
  );
}

/** The statement as the content of an ordinary filing. */
export function filingOf(statement: Statement): Record<string, unknown> {
  const { name, year, bondTypes } = statement;
  const holdings = [...holdingsOf(statement), ...assumedAssets(statement)];
  const spLife = spLifeOf(statement);
  const { content, sources, assumptions } = unpacked({
    naic: naicOf(statement, holdings),
    avr: avrOf(statement),
    spLife,
    convexity: bondTypes && spLife && {},
  });
  const unread = unreadInputs(statement);
  return {
    format: '1',
    company: { id: companyIdOf(name), name },
    asOf: `${year}-12-31`,
    note: `From the ${year} annual statement of ${name}. Computed RBC and S&P’s results are Ballast’s estimates.`,
    holdings,
    ...content,
    naic: {
      ...content.naic,
      assumptions: [...assumptions, ...withoutRange(statement, holdings)],
    },
    ...(unread.length && { unread }),
    sources,
  };
}
