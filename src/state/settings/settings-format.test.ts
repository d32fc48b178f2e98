import { expect, test } from 'vitest';
import { restore } from '../storage/restore.ts';
import { SETTINGS_FORMAT } from './settings-format.ts';

test.each([
  [1, 0.04, undefined],
  [1, 0.035, 0.035],
  [2, 0.04, 0.04],
])('in version %s a stored rate of %s is the user’s own rate of %s', (version, rate, own) => {
  const { value } = restore(SETTINGS_FORMAT, { version, data: { rate, theme: 'dark' } });
  expect([value.rate, value.theme]).toEqual([own, 'dark']);
});
