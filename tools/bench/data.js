import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

const generator = xoroshiro128plus(2024);
export const between = (least, most) => uniformInt(generator, least, most);
export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

export const AS_OF = '2024-12-31';
export const DESIGNATIONS = [
  '1.A',
  '1.B',
  '1.C',
  '1.D',
  '1.E',
  '1.F',
  '1.G',
  '2.A',
  '2.B',
  '2.C',
  '3.A',
  '3.B',
  '4.B',
  '5.B',
  '6',
];

const HEADINGS =
  'section,page,cusip,description,naic_designation,equivalent,svo_symbol,actual_cost,par_value,fair_value,bacv,' +
  'unrealized_val_change,amort_accretion,otti,fx_change,stated_rate,effective_rate,interest_due_accrued,' +
  'interest_received,acquired,maturity,payment_at_maturity';

/** A Schedule D of made-up bonds, with about five to an issuer. */
export function scheduleD(rows) {
  const day = (from, to) => `${between(1, 12)}/${between(1, 28)}/${between(from, to)}`;
  const lines = times(rows, (at) => {
    const [issuer, par, rate] = [
      100_000 + between(0, rows / 5),
      between(10, 20_000) * 1000,
      between(1000, 9000) / 1000,
    ];
    const near = () => par + between(-5000, 5000);
    const security = [`${issuer}-A${between(0, 9)}-${between(0, 9)}`, `Sample ${issuer} Corp Senior Notes`];
    const designation = DESIGNATIONS[between(0, DESIGNATIONS.length - 1)];
    const amounts = [near(), par, near(), near(), '', between(0, 9000), '', ''];
    const interest = [rate, rate, between(0, 90_000), between(0, 400_000)];
    return [
      'ICO',
      1 + Math.floor(at / 50),
      ...security,
      designation,
      '',
      'FE',
      ...amounts,
      ...interest,
      day(2010, 2024),
      day(2025, 2054),
      par,
    ].join();
  });
  return `${HEADINGS}\n${lines.join('\n')}\n`;
}

/** A company's whole NAIC filing, with its bonds as totals by designation. */
export const filing = (id, asOf) => ({
  format: 1,
  company: { id, name: `Sample Life ${id}` },
  asOf,
  amountsIn: 'millions',
  holdings: DESIGNATIONS.map((designation, at) => ({ designation, carryingValue: between(1, at < 10 ? 900 : 30) })),
  naic: {
    bondIssuers: between(200, 2000),
    entered: { concentration: between(1, 9) },
    insuranceRisk: { netAmountAtRisk: { individualTerm: between(1000, 50_000) } },
    interestRateRisk: { unqualifiedOpinion: true, reserves: { low: between(1000, 5000) } },
    businessRisk: { lifePremiums: between(100, 900) },
    capital: { capitalAndSurplus: between(300, 900) },
  },
});
