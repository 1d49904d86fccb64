import { between, times } from './data.js';
import { assess, report, run, timed, write } from './measure.js';

// Pricing takes 25 curves unasked: today's, 14 parallel shifts and 10 key rates. The company's own scenarios add five.
const CURVES = 30;
const SCENARIOS = [0, -75, -25, 25, 75, 125].map((shiftBp) => ({ shiftBp, assets: 1000 - shiftBp }));
const CURVE = Object.entries({ 1: 4.7, 3: 4.6, 6: 4.4, 12: 4.3, 24: 4.25, 60: 4.3, 120: 4.45, 360: 4.6 });

function bond(isCallable) {
  const [year, day] = [between(2029, 2054), `0${between(1, 9)}-${between(10, 27)}`];
  return {
    designation: '1.F',
    carryingValue: 1e6,
    par: 1e6,
    couponPercent: between(1000, 9000) / 1000,
    spreadBp: between(0, 300),
    maturity: `${year}-${day}`,
    ...(isCallable && { callDate: `${between(2026, year - 1)}-${day}`, callPricePercent: 100 }),
  };
}

async function compare(work, holdings, sample) {
  const filing = (bonds) =>
    write(
      `bonds-${bonds.length}.json`,
      JSON.stringify({
        format: 1,
        asOf: '2024-11-15',
        curve: CURVE.map(([months, yieldPercent]) => ({ termMonths: Number(months), yieldPercent })),
        holdings: bonds,
        convexity: { scenarios: SCENARIOS },
        pricing: { hullWhite: { meanReversion: 0.05, volatilityBp: 100 } },
      }),
    );
  const [whole, part] = [filing(holdings), filing(holdings.slice(0, sample))];
  const { ms, result } = await timed(3, () => assess(whole));
  const shown = [...result.figures.keys()].filter((key) =>
    /^pricing\.(marketValue|shifts\..*\.marketValue|keyRates\.)/.test(key),
  );
  // The two shifts of 1 bp show only as the DV01.
  if (shown.length + 2 !== CURVES) throw new Error(`The bonds were priced on ${shown.length + 2} curves.`);
  const peer = JSON.parse((await run('/usr/bin/python3', 'tools/bench/quantlib_peer.py', part, String(CURVES))).stdout);
  const difference = Math.abs((await assess(part)).figures.get('pricing.marketValue') - peer.value) / sample / 1e4;
  const note = `The totals differ by ${difference.toFixed(6)} per 100.`;
  report(work, ms, `QuantLib, from ${sample}`, (peer.ms * holdings.length) / sample, note);
}

export async function pricing() {
  await compare(
    'Price 10,000 fixed bonds on 30 curves',
    times(10_000, () => bond(false)),
    10_000,
  );
  await compare(
    'Price 500 callable bonds on 30 curves',
    times(500, () => bond(true)),
    20,
  );
}
