import type { ReactNode } from 'react';
import { type Bar, Bars, Waterfall } from '../charts/bars';
import { type Dot, Lines } from '../charts/lines';
import type { Figures } from './figures';

const LEVELS = ['AAA', 'AA', 'A', 'BBB'];
const COMPONENTS = {
  c0: 'C-0 affiliates',
  c1o: 'C-1o assets',
  c1cs: 'C-1cs stock',
  c2: 'C-2 insurance',
  c3a: 'C-3a interest rates',
  c3b: 'C-3b health credit',
  c3c: 'C-3c market',
  c4a: 'C-4a business',
  c4b: 'C-4b health expenses',
};

const shiftOf = ([direction, size = '']: string[]): number =>
  (direction === 'down' ? -1 : 1) * Number(size.replace('_', '.'));
const dot = (figures: Figures, line: string, x: number, key: string): Dot => ({
  line,
  x,
  y: figures.number(key),
  href: figures.href(key),
});
const idsIn = (figures: Figures, list: RegExp): string[] => [
  ...new Set(figures.matching(list).map(({ parts: [id = ''] }) => id)),
];

function naic(figures: Figures): ReactNode {
  const control = figures.number('naic.authorizedControlLevel');
  const thresholds = Object.entries({
    company: 'Company action',
    regulatory: 'Regulatory action',
    authorized: 'Authorized control',
    mandatory: 'Mandatory control',
  });
  const levels = thresholds
    .flatMap(([name, label]) => figures.bar(`naic.levelOfAction.${name}`, label))
    .map((bar) => ({ ...bar, value: bar.value / control }));
  // Covariance takes a component whose credits exceed its charges as zero.
  const counted = Object.entries(COMPONENTS).filter(([name]) => figures.number(`naic.${name}.afterTax`) > 0);
  const tax = counted.reduce((total, [name]) => total + figures.number(`naic.${name}.taxEffect`), 0);
  const steps: Bar[] = [
    ...counted.flatMap(([name, label]) => figures.bar(`naic.${name}.beforeTax`, label)),
    { label: 'Tax', value: -tax, href: figures.href('naic.covariance.plainSum') },
    ...figures.bar('naic.covariance.credit', 'Covariance', { sign: -1 }),
    ...figures.bar('naic.covariance.operationalRisk', 'Operational risk'),
    ...figures.bar('naic.covariance.primarySecurityShortfall', 'AG 48 shortfall'),
    ...figures.bar('naic.covariance.total', 'Required capital', { isTotal: true }),
  ];
  const ladder = (column: string): Bar[] =>
    figures
      .matching(new RegExp(`^naic\\.bonds\\.longTerm\\.(?:exempt|naic([1-5][A-G]|6))\\.${column}$`))
      .map(({ key, parts: [name] }) => ({
        label: name?.replace(/^(\d)(?=\w)/, '$1.') ?? 'Exempt',
        value: figures.number(key) || 0,
        href: figures.href(key),
      }));
  const held = ladder('carryingValue');
  const isHeld = (_: Bar, at: number): boolean => Boolean(held[at]?.value);
  return (
    <>
      <Bars
        label="The RBC ratio against the action levels"
        unit="RATIO"
        bars={[...figures.bar('naic.ratio', 'This company', { isTotal: true }), ...levels]}
      />
      {figures.number('naic.covariance.total') > 0 && (
        <Waterfall label="From risks before tax to required capital" bars={steps} />
      )}
      <Bars label="Long-term bonds by designation" bars={held.filter(isHeld)} />
      <Bars label="Their RBC, before the size factor" bars={ladder('rbc').filter(isHeld)} />
    </>
  );
}

const spLife = (figures: Figures): ReactNode => (
  <>
    <Bars
      label="Capital against what each level requires"
      bars={[
        ...figures.bar('spLife.totalAdjustedCapital', 'Adjusted capital', { isTotal: true }),
        ...LEVELS.flatMap((level) => figures.bar(`spLife.${level.toLowerCase()}.requiredCapital`, level)),
      ]}
    />
    <Waterfall
      label="Capital required at BBB"
      bars={[
        ...Object.entries({
          'c1.total': 'C-1 assets',
          'c2.total': 'C-2 insurance',
          'c3.total': 'C-3 interest rates',
          'c4.total': 'C-4 business',
          fpcRisk: 'FPC market and operations',
        }).flatMap(([key, label]) => figures.bar(`spLife.${key}`, label)),
        ...figures.bar('spLife.bbb.requiredCapital', 'Required', { isTotal: true }),
      ]}
    />
  </>
);

function convexity(figures: Figures): ReactNode {
  const [today, dv01] = [figures.number('convexity.marketValue'), figures.number('convexity.dv01')];
  const byShift = new Map(
    figures
      .matching(/^convexity\.\w+\.increments\.(up|down)([\d_]+)\.marketValue$/)
      .map(({ key, parts }) => [shiftOf(parts), key]),
  );
  const modelled = [...byShift.set(0, 'convexity.marketValue')].map(([shift, key]) =>
    dot(figures, 'Modelled', shift, key),
  );
  return (
    <>
      {modelled.length > 1 && (
        <Lines
          label="Market value against its DV01 line"
          across="Shift, bp"
          dots={[...modelled, ...modelled.map(({ x }) => ({ line: 'By DV01', x, y: today - dv01 * Number(x) }))]}
        />
      )}
      <Bars
        label="The charge at each level"
        bars={LEVELS.flatMap((level) => figures.bar(`convexity.${level.toLowerCase()}.charge`, level))}
      />
    </>
  );
}

const keyRates = (figures: Figures, matches: ReturnType<Figures['matching']>): Bar[] =>
  matches.map(({ key, parts }) => ({
    label: `${parts.at(-1)?.replace('_', '.') ?? ''} months`,
    value: figures.number(key) || 0,
    href: figures.href(key),
  }));

function fpc(figures: Figures): ReactNode {
  const points = figures.matching(/^fpc\.books\.([^.]+)\.riskPoints\.(\w+)\.valueChangeUp1Bp$/);
  const parts = (names: Record<string, string>): Bar[] =>
    Object.entries(names).flatMap(([key, label]) =>
      figures.bar(`fpc.${key}`, label, { isTotal: key.endsWith('total') }),
    );
  return (
    <>
      <Bars
        label="FPC beside traditional"
        bars={parts({
          total: 'FPC, in all',
          marketRisk: 'FPC: market',
          creditRisk: 'FPC: credit',
          operations: 'FPC: operations',
          addOns: 'FPC: other',
          'traditional.total': 'Traditional, in all',
          'traditional.credit': 'C-1 default',
          'traditional.convexity': 'C-1 convexity',
          'traditional.interestRate': 'C-3 interest rates',
          'traditional.business': 'C-4 business',
        })}
      />
      {idsIn(figures, /^fpc\.books\.([^.]+)\./).map((id) => (
        <Bars
          key={id}
          label={`Key-rate exposures of ${id}: the change for 1 bp up`}
          bars={keyRates(
            figures,
            points.filter(({ parts: [book] }) => book === id),
          )}
        />
      ))}
    </>
  );
}

function closedBlock(figures: Figures): ReactNode {
  const years = figures.matching(
    /^closedBlock\.blocks\.([^.]+)\.projection\.glidePath\.(\d+)\.(fundingStatus|stressedFundingStatus)$/,
  );
  return idsIn(figures, /^closedBlock\.blocks\.([^.]+)\./).map((id) => (
    <Lines
      key={id}
      label={`The glide path of ${id}: assets less reserves`}
      across="Year"
      dots={years
        .filter(({ parts: [block] }) => block === id)
        .map(({ key, parts: [, year, name] }) =>
          dot(figures, name === 'fundingStatus' ? 'Expected' : 'Stressed, with dividends cut', Number(year), key),
        )}
    />
  ));
}

function pricing(figures: Figures): ReactNode {
  const shifts = figures.matching(/^pricing\.shifts\.(up|down)([\d_]+)\.(marketValue|linearValue)$/);
  const dots = shifts.map(({ key, parts }) =>
    dot(figures, parts[2] === 'marketValue' ? 'Priced' : 'By DV01', shiftOf(parts), key),
  );
  return (
    <>
      <Lines
        label="Market value against its DV01 line"
        across="Shift, bp"
        dots={[...dots, ...['Priced', 'By DV01'].map((line) => dot(figures, line, 0, 'pricing.marketValue'))]}
      />
      <Bars label="Key-rate DV01s" bars={keyRates(figures, figures.matching(/^pricing\.keyRates\.(\d+)\.dv01$/))} />
    </>
  );
}

/** Each model's tab: its name, the results to show first, and the pictures that its readers know. */
export const MODELS: Readonly<
  Record<string, { name: string; headlines: readonly string[]; pictures: (figures: Figures) => ReactNode }>
> = {
  naic: {
    name: 'NAIC RBC',
    headlines: ['ratio', 'actionLevel', 'totalAdjustedCapital', 'authorizedControlLevel', 'bonds.total'],
    pictures: naic,
  },
  spLife: {
    name: 'S&P life',
    headlines: ['ratio', 'band', 'totalAdjustedCapital', 'assetRisk', 'replacements.saved'],
    pictures: spLife,
  },
  convexity: { name: 'Convexity', headlines: ['aa.charge', 'bbb.charge', 'marketValue', 'dv01'], pictures: convexity },
  fpc: { name: 'FPC', headlines: ['total', 'totalRatio', 'traditional.total', 'traditional.saved'], pictures: fpc },
  closedBlock: { name: 'Closed blocks', headlines: ['timingCharge'], pictures: closedBlock },
  pricing: { name: 'Pricing', headlines: ['marketValue', 'dv01', 'unpricedShare'], pictures: pricing },
};
