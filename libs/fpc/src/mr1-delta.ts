import {
  absolute,
  atLeastZero,
  constant,
  difference,
  estimate,
  type Figure,
  input,
  line,
  max,
  mean,
  missing,
  percentInput,
  product,
  Rows,
  section,
  squareRoot,
  sum,
} from '@ballast/core';
import { type BookContext, cite } from './book-context';
import { bucketsOf, type Delta } from './fpc.schema';

const COLUMNS = {
  valueChangeUp1Bp: 'The change in net value when rates rise by 1 bp.',
  volatility: 'The move that is applied.',
  gain: 'The gain, or loss, if rates rise by that much.',
};
const RISK_POINT = {
  name: 'FpcRiskPoint',
  description: 'One term on the curve. Its id is the term in months.',
  members: COLUMNS,
};
const BUCKET = {
  name: 'FpcBucket',
  description: 'Terms that are netted together. Its id is its place, from 1.',
  members: { ...COLUMNS, grossCharge: 'The gain or loss, without its sign.' },
};

const TABLE_7 = cite('Table 7');
const TABLE_8 = cite('Table 8');
const NO_DELTA: Delta = { riskPoints: [] };

function riskPointsOf(delta: Delta, { path, estimates }: BookContext) {
  return delta.riskPoints.map(({ termMonths, ...stated }, at) => {
    const label = `${termMonths} months`;
    const estimated = estimates?.volatilities.find((candidate) => candidate.termMonths === termMonths);
    let move = missing(
      label,
      'Some FPC risk points have no volatilityBp, and there is too little rate history to estimate it.',
      'basisPoints',
    );
    if (stated.volatilityBp !== undefined)
      move = input(label, `${path}.delta.riskPoints.${at}.volatilityBp`, stated.volatilityBp, 'basisPoints');
    else if (estimated) move = estimate(label, estimated.method, estimated.volatilityBp, 'basisPoints');

    const valueChangeUp1Bp = line(
      `${label}: change for 1 bp up`,
      TABLE_7,
      stated.valueChangeUp1Bp === undefined
        ? missing(
            label,
            'Some FPC risk points have no valueChangeUp1Bp. To price them, give the book’s GICs under pricing.',
          )
        : input(label, `${path}.delta.riskPoints.${at}.valueChangeUp1Bp`, stated.valueChangeUp1Bp),
    );
    const volatility = line(`${label}: volatility`, cite('Table 6'), move);
    const gain = line(`${label}: gain`, TABLE_7, product(valueChangeUp1Bp, volatility));
    return {
      id: termMonths.replace('.', '_'),
      position: Number(termMonths),
      termMonths,
      section: section(RISK_POINT, label, { valueChangeUp1Bp, volatility, gain }),
    };
  });
}

function correlationOf(row: number, column: number, { correlations }: Delta, { path, estimates }: BookContext): Figure {
  const label = `Correlation of buckets ${row + 1} and ${column + 1}`;
  const [stated, estimated] = [correlations?.[row]?.[column], estimates?.correlations?.matrix[row]?.[column]];
  if (stated !== undefined) return input(label, `${path}.delta.correlations.${row}.${column}`, stated, 'factor');
  if (estimated !== undefined) return estimate(label, estimates?.correlations?.method ?? '', estimated, 'factor');
  return missing(
    label,
    'An FPC book has no correlations, and there is too little rate history to estimate them.',
    'factor',
  );
}

export function deltaRisk(context: BookContext) {
  const { book, path, rules } = context;
  const delta = book.delta ?? NO_DELTA;
  const riskPoints = riskPointsOf(delta, context);

  const buckets = bucketsOf(delta).map((terms, at) => {
    const points = riskPoints.filter(({ termMonths }) => terms.includes(termMonths)).map((point) => point.section);
    const label = `Bucket of ${terms.join(', ')} months`;
    const valueChangeUp1Bp = line(
      `${label}: change for 1 bp up`,
      TABLE_7,
      sum(...points.map((point) => point.valueChangeUp1Bp)),
    );
    const volatility = line(`${label}: volatility`, TABLE_7, mean(points.map((point) => point.volatility)));
    const gain = line(`${label}: gain`, TABLE_7, product(valueChangeUp1Bp, volatility));
    return {
      id: String(at + 1),
      section: section(BUCKET, label, {
        valueChangeUp1Bp,
        volatility,
        gain,
        grossCharge: line(`${label}: gross charge`, TABLE_7, absolute(gain)),
      }),
    };
  });
  const gains = buckets.map((bucket) => bucket.section.gain);
  const mr1Gross = line('MR-1 before covariance', TABLE_7, sum(...buckets.map((bucket) => bucket.section.grossCharge)));

  // The matrix is symmetric, so each pair is taken once and doubled.
  const products = gains.flatMap((gain, row) => [
    product(gain, gain),
    ...gains
      .slice(0, row)
      .map((other, column) => product(constant(2), correlationOf(row, column, delta, context), gain, other)),
  ]);
  const variance = max(sum(...products), constant(0));
  const mr1Net = line('MR-1 with full covariance', TABLE_8, squareRoot(variance), { unit: 'dollars' });
  const stated = delta.covarianceCreditPercent;
  const share =
    stated === undefined
      ? rules.factor('sp.fpc.covarianceCredit')
      : percentInput('Share of the covariance benefit credited', `${path}.delta.covarianceCreditPercent`, stated);
  const mr1 = line(
    'MR-1 interest rate delta charge',
    TABLE_8,
    difference(mr1Gross, product(atLeastZero(difference(mr1Gross, mr1Net)), share)),
  );

  return {
    figures: {
      riskPoints: new Rows('Exposure by term', riskPoints),
      buckets: new Rows('Exposure by bucket', buckets),
      mr1Gross,
      mr1Net,
      mr1,
    },
    valueChangeUp1Bp: book.delta && sum(...riskPoints.map((point) => point.section.valueChangeUp1Bp)),
    meanVolatility: buckets.length ? mean(buckets.map((bucket) => bucket.section.volatility)) : undefined,
  };
}

export type DeltaRisk = ReturnType<typeof deltaRisk>;
