// jest runs this in a realm of its own, where Node's buffers are not instances of Uint8Array.
/* global expect, test */
/* eslint-disable @typescript-eslint/no-require-imports */
const { readFileSync } = require('node:fs');
const { caseInsensitive, date, deserialize, HashMap, load, save, tuple } = require('./library.cjs');

test('a map is saved, loaded and compared', async () => {
  const sales = new HashMap({ comparer: tuple(caseInsensitive, date) });
  sales.set(['Oslo', new Date(5)], { total: 3, raw: Uint8Array.of(1) });
  await save('jest.tk', sales);

  for (const loaded of [await load('jest.tk'), deserialize(readFileSync('jest.tk'))]) {
    expect(loaded.get(['OSLO', new Date(5)])).toStrictEqual({ total: 3, raw: Uint8Array.of(1) });
    expect(loaded).toEqual(sales);
    expect(loaded.set(['Bergen', new Date(5)], {})).not.toEqual(sales);
  }
});
