import {
  absolute,
  atLeastZero,
  constant,
  difference,
  estimate,
  type Figure,
  type FilingPart,
  input,
  line,
  max,
  mean,
  missing,
  product,
  Rows,
  section,
  squareRoot,
  sum,
} from '@ballast/core';
import { type BookContext, cite } from './book-context';
import { fpcFactor } from './factors';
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
  description: 'Terms that are netted together. Its id is its position, from 1.',
  members: { ...COLUMNS, grossCharge: 'The gain or loss, without its sign.' },
};

const TABLE_7 = cite('Table 7');
const TABLE_8 = cite('Table 8');
const NO_DELTA: Delta = { riskPoints: [] };

function volatilityOf(
  point: FilingPart<Delta['riskPoints'][number]>,
  label: string,
  { estimates }: BookContext,
): Figure {
  const stated = point.optionalInput('volatilityBp', label, 'basisPoints');
  if (stated) return stated;
  const estimated = estimates?.volatilities.find(({ termMonths }) => termMonths === point.values.termMonths);
  if (estimated) return estimate(label, estimated.method, estimated.volatilityBp, 'basisPoints');
  return missing(
    label,
    'Some FPC risk points have no volatilityBp, and there is too little rate history to estimate it.',
    'basisPoints',
  );
}

function riskPointsOf(context: BookContext) {
  return context.book
    .partOrEmpty('delta')
    .rows('riskPoints')
    .map((point) => {
      const { termMonths } = point.values;
      const label = `${termMonths} months`;
      const change =
        point.optionalInput('valueChangeUp1Bp', label) ??
        missing(
          label,
          'Some FPC risk points have no valueChangeUp1Bp. To price them, give the book’s GICs under pricing.',
        );
      const valueChangeUp1Bp = line(`${label}: change for 1 bp up`, TABLE_7, change);
      const volatility = line(`${label}: volatility`, cite('Table 6'), volatilityOf(point, label, context));
      const gain = line(`${label}: gain`, TABLE_7, product(valueChangeUp1Bp, volatility));
      return {
        id: termMonths.replace('.', '_'),
        position: Number(termMonths),
        termMonths,
        section: section(RISK_POINT, label, { valueChangeUp1Bp, volatility, gain }),
      };
    });
}

function correlationOf(row: number, column: number, { book, estimates }: BookContext): Figure {
  const label = `Correlation of buckets ${row + 1} and ${column + 1}`;
  const delta = book.partOrEmpty('delta');
  const stated = delta.values.correlations?.[row]?.[column];
  const estimated = estimates?.correlations?.matrix[row]?.[column];
  if (stated !== undefined) return input(label, `${delta.pathOf('correlations')}.${row}.${column}`, stated, 'factor');
  if (estimated !== undefined) return estimate(label, estimates?.correlations?.method ?? '', estimated, 'factor');
  return missing(
    label,
    'An FPC book has no correlations, and there is too little rate history to estimate them.',
    'factor',
  );
}

export function deltaRisk(context: BookContext) {
  const { book, rules } = context;
  const delta = book.values.delta ?? NO_DELTA;
  const riskPoints = riskPointsOf(context);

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
      .map((other, column) => product(constant(2), correlationOf(row, column, context), gain, other)),
  ]);
  const variance = max(sum(...products), constant(0));
  const mr1Net = line('MR-1 with full covariance', TABLE_8, squareRoot(variance), { unit: 'dollars' });
  const share =
    book.part('delta')?.optionalPercent('covarianceCreditPercent', 'Share of the covariance benefit credited') ??
    fpcFactor(rules, 'sp.fpc.covarianceCredit');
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
    valueChangeUp1Bp: book.values.delta && sum(...riskPoints.map((point) => point.section.valueChangeUp1Bp)),
    meanVolatility: buckets.length ? mean(buckets.map((bucket) => bucket.section.volatility)) : undefined,
  };
}

export type DeltaRisk = ReturnType<typeof deltaRisk>;
