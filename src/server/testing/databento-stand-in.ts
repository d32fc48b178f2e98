import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { addDays, daysBetween } from '../../engine/calendar/iso-date.ts';
import { range } from '../../engine/collections.ts';
import { definitionsOf, HEADERS, instrumentsOn, statisticsOf } from './databento-records.ts';
import { MADE_UP_PRICES } from './made-up-prices.ts';
import { standIn } from './stand-in.ts';

export const KEY = 'db-MadeUpKeyOfTheStandIn00000000';

/** A record can arrive this many days after its trade date. */
const LONGEST_DELAY = 5;

export const sendJson = (response, status, body, headers = {}) =>
  response
    .writeHead(status, { 'Content-Type': 'application/json', ...headers })
    .end(JSON.stringify(body));

export const refuse = (response, status, kind, message, payload = null) =>
  sendJson(response, status, { detail: { case: kind, message, status_code: status, payload } });

const daysFrom = (first, last) => range(0, daysBetween(first, last)).map((n) => addDays(first, n));
const lastDayBefore = (end) => new Date(Date.parse(end) - 1).toISOString().slice(0, 10);

/**
 * A server on loopback in Databento's place, written from its reference. `calls` records what was
 * asked. To make a call misbehave, set `instead[call]` to a function of the response and the fields.
 */
export async function databentoStandIn(settings = {}) {
  const vendor = {
    prices: MADE_UP_PRICES,
    end: '2026-12-22T02:30:48.211113000Z',
    dollarsPerDay: 0.0003,
    strikeUnit: 1,
    twoDigitsFrom: '2028-01',
    instead: {},
    ...settings,
    calls: [],
    billed: () => vendor.calls.filter(({ call }) => call === 'timeseries.get_range'),
    linesFor,
  };

  function askedOn(date, { symbols, stype_in }) {
    const asked = new Set(symbols.split(','));
    return instrumentsOn(date, stype_in, vendor).filter(({ askedAs }) => asked.has(askedAs));
  }

  /** The reply to `timeseries.get_range`, a day at a time and in order of receipt. */
  function* linesFor(fields) {
    const { schema, start, end } = fields;
    const [from, until] = [start, end].map((time) => new Date(time).toISOString().slice(0, 23));
    const linesOf = schema === 'definition' ? definitionsOf : statisticsOf;
    yield `${HEADERS[schema]}\n`;
    let waiting = [];
    for (const date of daysFrom(addDays(from.slice(0, 10), -LONGEST_DELAY), lastDayBefore(end))) {
      const lines = [...waiting, ...linesOf(date, askedOn(date, fields), vendor)];
      waiting = lines.filter((line) => !line.startsWith(date));
      yield lines
        .filter((line) => line.startsWith(date) && line >= from && line < until)
        .sort()
        .map((line) => `${line}\n`)
        .join('');
    }
  }

  /** Answers with the number of days asked for, unless the vendor would refuse the query. */
  const ifValid = (answer) => (response, fields) => {
    if (Date.parse(fields.end) > Date.parse(vendor.end))
      return refuse(response, 422, 'data_end_after_available_end', 'The end is too late.', {
        available_end: vendor.end,
      });
    const days = daysFrom(fields.start.slice(0, 10), lastDayBefore(fields.end));
    if (!days.some((date) => askedOn(date, fields).length > 0))
      return refuse(
        response,
        422,
        'symbology_invalid_request',
        'None of the symbols could be resolved',
      );
    return answer(response, fields, days.length);
  };

  const answers = {
    'GET metadata.get_dataset_range': (response) =>
      sendJson(response, 200, { start: '2010-06-06T00:00:00.000000000Z', end: vendor.end }),
    'POST symbology.resolve'(response, fields) {
      const { symbols, start_date: d0, end_date: d1 } = fields;
      const found = daysFrom(d0, addDays(d1, -1)).flatMap((date) => askedOn(date, fields));
      sendJson(response, 200, {
        result: Object.fromEntries(found.map(({ symbol }) => [symbol, [{ d0, d1, s: '7' }]])),
        partial: [],
        not_found: symbols
          .split(',')
          .filter((each) => !found.some(({ askedAs }) => askedAs === each)),
      });
    },
    'POST metadata.get_cost': ifValid((response, _, days) =>
      sendJson(response, 200, days * vendor.dollarsPerDay),
    ),
    'POST timeseries.get_range': ifValid((response, fields) => {
      const warning = 'Warning: The request had one or more symbols which did not resolve.';
      response.writeHead(206, {
        'Content-Type': 'text/csv',
        'X-Warning': JSON.stringify([warning]),
      });
      // The client may hang up.
      return pipeline(Readable.from(vendor.linesFor(fields)), response).catch(() => undefined);
    }),
  };

  const site = await standIn(async (response, request) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const call = url.pathname.replace('/v0/', '');
    const fields = Object.fromEntries(new URLSearchParams(url.search || (await text(request))));
    vendor.calls.push({ call, ...fields });
    const key = atob(request.headers.authorization?.replace('Basic ', '') ?? '').slice(0, -1);
    if (!key.startsWith('db-'))
      return refuse(
        response,
        400,
        'auth_invalid_username_in_basic_auth',
        `Invalid username '${key}'.`,
      );
    if (key !== KEY)
      return refuse(response, 401, 'auth_authentication_failed', 'Authentication failed.');
    const answer = answers[`${request.method} ${call}`];
    if (!answer || fields.dataset !== 'GLBX.MDP3')
      return sendJson(response, 404, { detail: 'Not Found' });
    return (vendor.instead[call] ?? answer)(response, fields, answer);
  });
  return Object.assign(vendor, { url: new URL('/v0/', site.url), close: site.close });
}
