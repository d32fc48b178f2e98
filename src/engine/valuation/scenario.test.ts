import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../testing/arbitraries.ts';
import { positionOf2011, snapshotOn } from '../testing/books.ts';
import { contract, dec, futuresMarket, option, quoteRow, series } from '../testing/builders.ts';
import { underScenario } from './scenario.ts';
import { snapshotOf } from './snapshot.ts';
import { valueOf } from './value.ts';
import { underWhatIf } from './what-if.ts';

const MARCH_MAY = series('ZCH27-ZCK27');
const MARKET = futuresMarket({ '2026-12-21': { ZCH27: 452, ZCK27: 460 } });
const today = () => snapshotOn('2026-12-21', MARKET, { vol: 9 });
const move = (id, by) => new Map([[contract(id), dec(by)]]);

describe('a scenario', () => {
  test('that is empty changes nothing', () => {
    const quote = quoteRow('2011-01-12', option('ZCN11-ZCZ11', 'call', 80), 29.25, { delta: 0.53 });
    const property = fc.property(positionOf2011, between(450, 800), ({ instrument }, july) => {
      const market = futuresMarket(
        { '2011-01-12': { ZCN11: Math.round(july), ZCZ11: 560 } },
        quote,
      );
      const snapshot = snapshotOf({ market, date: '2011-01-12' });
      const [before, after] = [snapshot, underScenario(snapshot, {})].map((each) =>
        valueOf(each, instrument),
      );
      expect([after.greeks, after.equivalents]).toEqual([before.greeks, before.equivalents]);
      expect(after.mark.price).toEqual(before.mark.price);
    });
    fc.assert(property);
  });

  test('moves no price below a tick, leaves a sample a sample, and builds on another', () => {
    const moved = underScenario(
      underScenario(today(), { volScale: 2, moves: move('ZCK27', -999) }),
      {
        volScale: 3,
        moves: move('ZWH27', 1),
      },
    );
    expect([
      Number(moved.priceOf(contract('ZCK27')).price),
      moved.priceOf(contract('ZWH27')).source,
    ]).toEqual([0.25, 'sample']);
    expect(moved.pricingOf(MARCH_MAY)).toMatchObject({
      vol: 54,
      deviation: expect.closeTo(54 * Math.sqrt(60 / 365), 9),
    });
  });

  test('from the what-if moves the first leg and the date, and never fits the model again', () => {
    const snapshot = today();
    const pricing = (whatIf) => underWhatIf(snapshot, MARCH_MAY, whatIf).pricingOf(MARCH_MAY);
    const moved = pricing({ underlying: dec(2), days: 10 });
    expect([Number(moved.legs.first.price), Number(moved.legs.second.price), moved.date]).toEqual([
      462,
      460,
      '2027-02-09',
    ]);
    expect(moved.model).toBe(snapshot.pricingOf(MARCH_MAY).model);
    expect([
      pricing({ days: 10 }).days,
      pricing({ volScale: 2 }).vol,
      pricing({ days: 99, volScale: 2 }).days,
    ]).toEqual([10, 18, 60]);
    expect(underWhatIf(snapshot, MARCH_MAY, { underlying: dec(-8), days: 60 })).toBe(snapshot);
  });
});
