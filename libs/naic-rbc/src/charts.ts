import { DESIGNATION_CATEGORIES } from '@ballast/book';
import { type Bar, type Chart, type FiguresOf, totalOf, ZERO } from '@ballast/core';
import type { naicRbc } from './naic-rbc';
import { slug } from './rules/factor-keys';

type Figures = FiguresOf<ReturnType<typeof naicRbc>>;

const COMPONENTS = [
  ['c0', 'C-0 affiliates'],
  ['c1o', 'C-1o assets'],
  ['c1cs', 'C-1cs stock'],
  ['c2', 'C-2 insurance'],
  ['c3a', 'C-3a interest rates'],
  ['c3b', 'C-3b health credit'],
  ['c3c', 'C-3c market'],
  ['c4a', 'C-4a business'],
  ['c4b', 'C-4b health expenses'],
] as const;

const ACTION_LEVELS = [
  ['company', 'Company action'],
  ['regulatory', 'Regulatory action'],
  ['authorized', 'Authorized control'],
  ['mandatory', 'Mandatory control'],
] as const;

function ratioChart(figures: Figures): Chart {
  const control = figures.value('authorizedControlLevel');
  const levels = ACTION_LEVELS.flatMap(([name, label]): Bar[] => {
    const key = `levelOfAction.${name}` as const;
    const amount = figures.value(key);
    if (!amount || !control || control.isZero()) return [];
    return [{ label, value: amount.dividedBy(control).toFixed(), key: figures.fullKey(key) }];
  });
  return {
    kind: 'bars',
    title: 'The RBC ratio against the action levels',
    unit: 'ratio',
    bars: [...figures.bar('ratio', 'This company', { isTotal: true }), ...levels],
  };
}

function covarianceChart(figures: Figures): Chart[] {
  if (!figures.value('covariance.total')?.gt(0)) return [];
  // Covariance floors each component at zero.
  const counted = COMPONENTS.filter(([name]) => figures.value(`${name}.afterTax`)?.gt(0));
  const tax = totalOf(counted.map(([name]) => figures.value(`${name}.taxEffect`) ?? ZERO));
  const bars = [
    ...counted.flatMap(([name, label]) => figures.bar(`${name}.beforeTax`, label)),
    { label: 'Tax', value: ZERO.minus(tax).toFixed(), key: figures.fullKey('covariance.plainSum') },
    ...figures.bar('covariance.credit', 'Covariance', { sign: -1 }),
    ...figures.bar('covariance.operationalRisk', 'Operational risk'),
    ...figures.bar('covariance.primarySecurityShortfall', 'AG 48 shortfall'),
    ...figures.bar('covariance.total', 'Required capital', { isTotal: true }),
  ];
  return [{ kind: 'waterfall', title: 'From risks before tax to required capital', bars }];
}

const BOND_LINES = [
  { name: 'exempt', label: 'Exempt' } as const,
  ...DESIGNATION_CATEGORIES.map((category) => ({ name: `naic${slug(category)}` as const, label: category })),
];

function bondCharts(figures: Figures): Chart[] {
  const held = BOND_LINES.filter(
    ({ name }) => figures.value(`bonds.longTerm.${name}.carryingValue`)?.isZero() === false,
  );
  const column = (of: 'carryingValue' | 'rbc'): Bar[] =>
    held.flatMap(({ name, label }) => figures.rung(`bonds.longTerm.${name}.${of}`, label));
  const clos = figures
    .rows('bonds.clos')
    .flatMap(({ id, label }) => figures.bar(`bonds.clos.${id}.rbc`, label.replace(/^CLOs, NAIC /, '')));
  return [
    { kind: 'bars', title: 'Long-term bonds by designation', bars: column('carryingValue') },
    { kind: 'bars', title: 'RBC on long-term bonds, before the size factor', bars: column('rbc') },
    ...(clos.length
      ? [{ kind: 'bars', title: 'RBC on CLOs, which the other bond charts leave out', bars: clos } as const]
      : []),
  ];
}

export const naicCharts = (figures: Figures): Chart[] => [
  ratioChart(figures),
  ...covarianceChart(figures),
  ...bondCharts(figures),
];
