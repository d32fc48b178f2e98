// Runs the stand-in for Databento until it is stopped, so that the app can be tried by hand:
//   npx tsx src/server/testing/start-databento.ts

import { databentoStandIn, KEY } from './databento-stand-in.ts';

const EIGHT_HOURS_MS = 8 * 60 * 60 * 1000;

const { url } = await databentoStandIn({
  end: new Date(Date.now() - EIGHT_HOURS_MS).toISOString(),
});
console.log(`Its prices are made up. Start the app with --databento-url ${url} and the key ${KEY}`);
