"""Prices a filing's bonds with QuantLib on a number of curves, and prints the time and the first curve's total."""
import json
import sys
import time
from pathlib import Path

import QuantLib as ql

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).parents[1]))
from quantlib import MEAN_REVERSION, THIRTY360, TODAY, VOLATILITY, curve_of, priced, running, spreaded

filing, count = json.loads(Path(sys.argv[1]).read_text()), int(sys.argv[2])
start = time.perf_counter()
curves = [curve_of(shift_bp) for shift_bp in range(0, count * 10, 10)]
totals = [0] * count
for terms in filing['holdings']:
    maturity = ql.DateParser.parseISO(terms['maturity'])
    dates, coupons = running(maturity, 2), [terms['couponPercent'] / 100]
    if 'callDate' in terms:
        rights = ql.CallabilitySchedule()
        for day in list(dates)[:-1]:
            if day.ISO() >= terms['callDate']:
                rights.append(ql.Callability(ql.BondPrice(100, ql.BondPrice.Clean), ql.Callability.Call, day))
        bond = ql.CallableFixedRateBond(0, 100, dates, coupons, THIRTY360, ql.Unadjusted, 100, dates[0], rights)
        months = round((maturity - TODAY) / 365 * 12)
        engine = lambda curve: ql.TreeCallableFixedRateBondEngine(ql.HullWhite(curve, MEAN_REVERSION, VOLATILITY), months)
    else:
        bond = ql.FixedRateBond(0, 100, dates, coupons, THIRTY360, ql.Unadjusted)
        engine = ql.DiscountingBondEngine
    for at, curve in enumerate(curves):
        totals[at] += priced(bond, engine(spreaded(curve, terms['spreadBp']))) * terms['par'] / 100
print(json.dumps({'ms': (time.perf_counter() - start) * 1000, 'value': totals[0]}))
