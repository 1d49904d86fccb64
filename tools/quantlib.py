"""Prices random instruments with the built command and with QuantLib, and prints the largest differences.

Needs QuantLib's Python module (Debian: quantlib-python). Each side bootstraps the par curve for itself. Every instrument is
compared as it is, and with rates 200 bp up and down.
"""
import json
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

import QuantLib as ql

TODAY = ql.Date(15, 11, 2024)
PAR_YIELDS = {1: 4.7, 3: 4.6, 6: 4.4, 12: 4.3, 24: 4.25, 60: 4.3, 120: 4.45, 360: 4.6}
SHIFTS = {0: 'pricing.marketValue', 200: 'pricing.shifts.up200.marketValue', -200: 'pricing.shifts.down200.marketValue'}
MEAN_REVERSION, VOLATILITY = 0.05, 0.01
PAR = 1_000_000
CALENDAR, ACT365, ACT360 = ql.NullCalendar(), ql.Actual365Fixed(), ql.Actual360()
THIRTY360 = ql.Thirty360(ql.Thirty360.USA)
ql.Settings.instance().evaluationDate = TODAY
draw = random.Random(2024)


def schedule(start, end, per_year):
    return ql.Schedule(start, end, ql.Period(12 // per_year, ql.Months), CALENDAR, ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False)


def curve_of(shift_bp):
    interpolate = ql.LinearInterpolation(list(PAR_YIELDS), list(PAR_YIELDS.values()))
    rate = lambda months: interpolate(min(months, 360)) / 100 + shift_bp / 1e4
    helpers = [ql.DepositRateHelper(rate(m), ql.Period(m, ql.Months), 0, CALENDAR, ql.Unadjusted, False, ACT365) for m in range(1, 6)]
    for months in range(6, 601, 6):
        dates = schedule(TODAY, TODAY + ql.Period(months, ql.Months), 2)
        helpers.append(ql.FixedRateBondHelper(ql.QuoteHandle(ql.SimpleQuote(100)), 0, 100, dates, [rate(months)], ql.ActualActual(ql.ActualActual.ISMA), ql.Unadjusted))
    return ql.YieldTermStructureHandle(ql.PiecewiseLogLinearDiscount(TODAY, helpers, ACT365))


def spreaded(curve, spread_bp):
    return ql.YieldTermStructureHandle(ql.ZeroSpreadedTermStructure(curve, ql.QuoteHandle(ql.SimpleQuote(spread_bp / 1e4))))


def day_ahead(least_years, most_years):
    """The days of the month are those on which the two libraries' month-end rules agree."""
    return ql.Date(draw.randint(1, 27), draw.randint(1, 12), 2025 + draw.randint(least_years, most_years))


def index_on(curve, current_start=None, current_rate=None):
    index = ql.IborIndex('Rate', ql.Period(3, ql.Months), 0, ql.USDCurrency(), CALENDAR, ql.Unadjusted, False, ACT360, curve)
    index.clearFixings()
    if current_start:
        index.addFixing(current_start, current_rate)
    return index


def running(maturity, per_year):
    dates = [day for day in schedule(maturity - ql.Period(45, ql.Years), maturity, per_year)]
    return schedule(max(day for day in dates if day <= TODAY), maturity, per_year)


def bond_terms(least_years=0):
    return dict(backing='none', par=PAR, couponPercent=round(draw.uniform(1, 9), 3), spreadBp=draw.randint(0, 300)), day_ahead(least_years, 29)


def priced(bond, engine):
    bond.setPricingEngine(engine)
    return bond.cleanPrice() * bond.notional() / 100


def fixed(kind='fixed'):
    terms, maturity = bond_terms()
    per_year, day_count = draw.choice([1, 2, 4, 12]), draw.choice(['30/360', 'actual/actual', 'actual/360', 'actual/365'])
    terms.update(maturity=maturity.ISO(), paymentsPerYear=per_year, dayCount=day_count)
    dates = running(maturity, per_year)
    count = len(dates) - 1
    notionals = [PAR * (count - at) / count if kind == 'amortizing' else PAR for at in range(count)]
    terms.update({'zero': {'couponPercent': 0}, 'amortizing': {'amortization': 'straightLine'}}.get(kind, {}))
    counter = {'30/360': THIRTY360, 'actual/actual': ql.ActualActual(ql.ActualActual.ISMA), 'actual/360': ACT360, 'actual/365': ACT365}[day_count]

    def value(curve):
        bond = ql.AmortizingFixedRateBond(0, notionals, dates, [terms['couponPercent'] / 100], counter, ql.Unadjusted)
        return priced(bond, ql.DiscountingBondEngine(spreaded(curve, terms['spreadBp'])))

    return {'holdings': [terms]}, value


def floating():
    terms, maturity = bond_terms()
    terms.update(maturity=maturity.ISO(), floatingSpreadBp=draw.randint(0, 250))
    dates, margin = running(maturity, 4), terms['floatingSpreadBp'] / 1e4

    def value(curve):
        index = index_on(curve, dates[0], terms['couponPercent'] / 100 - margin)
        bond = ql.FloatingRateBond(0, PAR, dates, index, ACT360, ql.Unadjusted, spreads=[margin])
        return priced(bond, ql.DiscountingBondEngine(spreaded(curve, terms['spreadBp'])))

    return {'holdings': [terms]}, value


def callable_bond():
    terms, maturity = bond_terms(3)
    dates = running(maturity, 2)
    calls = list(dates)[draw.randint(1, len(dates) // 2):-1]
    terms.update(maturity=maturity.ISO(), callDate=calls[0].ISO(), callPricePercent=draw.choice([100, 101, 103]))

    def value(curve):
        rights = ql.CallabilitySchedule()
        for day in calls:
            rights.append(ql.Callability(ql.BondPrice(terms['callPricePercent'], ql.BondPrice.Clean), ql.Callability.Call, day))
        bond = ql.CallableFixedRateBond(0, 100, dates, [terms['couponPercent'] / 100], THIRTY360, ql.Unadjusted, 100, dates[0], rights)
        model = ql.HullWhite(spreaded(curve, terms['spreadBp']), MEAN_REVERSION, VOLATILITY)
        return priced(bond, ql.TreeCallableFixedRateBondEngine(model, 600)) * PAR / 100

    return {'holdings': [terms]}, value


def vanilla(terms, fixed_dates, floating_dates, index):
    side = ql.VanillaSwap.Payer if terms['side'] == 'pay' else ql.VanillaSwap.Receiver
    return ql.VanillaSwap(side, PAR, fixed_dates, terms['fixedRatePercent'] / 100, THIRTY360, floating_dates, index, terms.get('floatingSpreadBp', 0) / 1e4, ACT360)


def derivative_terms(maturity):
    return dict(id='x', notional=PAR, side=draw.choice(['pay', 'receive']), fixedRatePercent=round(draw.uniform(3.5, 5.5), 3), maturity=maturity.ISO())


def swap():
    maturity = day_ahead(0, 29)
    terms = {**derivative_terms(maturity), 'floatingSpreadBp': draw.randint(0, 50), 'currentFloatingPercent': round(draw.uniform(4, 5), 3)}
    fixed_dates, floating_dates = running(maturity, 2), running(maturity, 4)

    def value(curve):
        index = index_on(curve, floating_dates[0], terms['currentFloatingPercent'] / 100 - terms['floatingSpreadBp'] / 1e4)
        deal = vanilla(terms, fixed_dates, floating_dates, index)
        deal.setPricingEngine(ql.DiscountingSwapEngine(curve))
        accrued = ql.as_coupon(deal.floatingLeg()[0]).accruedAmount(TODAY) - ql.as_coupon(deal.fixedLeg()[0]).accruedAmount(TODAY)
        return deal.NPV() - accrued * (1 if terms['side'] == 'pay' else -1)

    return {'pricing': {'swaps': [terms]}}, value


def swaption():
    expiry = day_ahead(1, 9)
    maturity = expiry + ql.Period(draw.randint(1, 20), ql.Years)
    volatility = draw.choice([{}, {'volatilityBp': draw.randint(70, 130)}, {'volatilityPercent': draw.randint(20, 35)}])
    terms = {**derivative_terms(maturity), 'expiry': expiry.ISO(), **volatility}

    def value(curve):
        option = ql.Swaption(vanilla(terms, schedule(expiry, maturity, 2), schedule(expiry, maturity, 4), index_on(curve)), ql.EuropeanExercise(expiry))
        quote = lambda number: ql.QuoteHandle(ql.SimpleQuote(number))
        if 'volatilityBp' in terms:
            option.setPricingEngine(ql.BachelierSwaptionEngine(curve, quote(terms['volatilityBp'] / 1e4)))
        elif 'volatilityPercent' in terms:
            option.setPricingEngine(ql.BlackSwaptionEngine(curve, quote(terms['volatilityPercent'] / 100)))
        else:
            option.setPricingEngine(ql.JamshidianSwaptionEngine(ql.HullWhite(curve, MEAN_REVERSION, VOLATILITY), curve))
        return option.NPV()

    return {'pricing': {'swaptions': [terms]}}, value


def ballast(positions):
    pricing = {**positions.get('pricing', {}), 'hullWhite': {'meanReversion': MEAN_REVERSION, 'volatilityBp': VOLATILITY * 1e4}}
    curve = [{'termMonths': months, 'yieldPercent': percent} for months, percent in PAR_YIELDS.items()]
    with tempfile.NamedTemporaryFile('w', suffix='.json') as file:
        json.dump({'format': 1, 'asOf': TODAY.ISO(), 'curve': curve, **positions, 'pricing': pricing}, file)
        file.flush()
        output = subprocess.run(['node', 'dist/ballast.js', 'assess', file.name, '--format', 'json'], capture_output=True, check=True).stdout
    return {figure['key']: figure['value'] for figure in json.loads(output)['figures']}


per_100 = lambda ours, theirs: abs(ours - theirs) / PAR * 100
# An option that is worth under a dollar in a million has no digits left to compare.
in_percent = lambda ours, theirs: abs(ours - theirs) / max(theirs, 1) * 100
KINDS = [
    ('Fixed bonds', fixed, 60, per_100, 0.01),
    ('Zeros', lambda: fixed('zero'), 20, per_100, 0.01),
    ('Amortizing bonds', lambda: fixed('amortizing'), 30, per_100, 0.01),
    ('Floaters', floating, 40, per_100, 0.01),
    ('Swaps', swap, 50, per_100, 0.01),
    ('Swaptions', swaption, 60, in_percent, 0.5),
    ('Callable bonds', callable_bond, 50, per_100, 0.10),
]

if __name__ == '__main__':
    curves = {shift: curve_of(shift) for shift in SHIFTS}
    is_within = True
    print(f'QuantLib {ql.__version__}')
    for name, make, count, difference, limit in KINDS:
        cases = [make() for _ in range(count)]
        with ThreadPoolExecutor(2) as pool:
            results = list(pool.map(ballast, [positions for positions, _ in cases]))
        worst = max(difference(float(figures[key]), value(curves[shift])) for (_, value), figures in zip(cases, results) for shift, key in SHIFTS.items())
        is_within &= worst <= limit
        print(f'{name:18}{count:4} instruments, largest difference {worst:.6f} {"%" if difference is in_percent else "per 100"} (limit {limit})', flush=True)
    sys.exit(0 if is_within else 1)
